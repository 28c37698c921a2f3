package org.recency.estimate;

import org.recency.Require;

/** The estimators of incidence. */
public enum Method {
  /**
   * Recent infections over negatives times the mean window period (Gao and Bannick 2022, eq. 1).
   */
  SNAPSHOT,
  /** Allows for false recents (Kassanjee et al. 2012; Gao and Bannick 2022, eq. 2). */
  ADJUSTED,
  /** The adjusted estimator with prior HIV tests (Bannick et al. 2023, eq. 3). */
  ENHANCED,
  /** Screens out the treated and those with a low viral load (Fellows et al. 2022, appendix 1). */
  RITA2,
  /** Screens out the diagnosed and those with a low viral load (Fellows et al. 2022, eq. 6). */
  RITA3,
  /** Screens, then takes the MDRI as 130 days and the FRR as 0 (Fellows et al. 2022, Table 2). */
  HISTORICAL,
  /** Screens, then takes the assay's MDRI and FRR unchanged (Fellows et al. 2022, Table 2). */
  NAIVE;

  /** Returns whether the method models the time to diagnosis: RITA2 and RITA3. */
  public boolean isRita() {
    return this == RITA2 || this == RITA3;
  }

  /** Returns whether the method screens positives before it takes the assay. */
  public boolean screens() {
    return isRita() || this == HISTORICAL || this == NAIVE;
  }

  /** Returns the words that begin a message about this method. */
  String subject() {
    return "The " + Require.choiceName(this) + " method";
  }
}
