package org.recency.estimate;

import org.recency.assay.Assay;

/** How much of their assay's error two surveys have in common. */
public enum AssaySharing {
  /** One calibration gave both the MDRI, or the curve, and the FRR. */
  ALL,
  /** The MDRI or curve is common, and each survey has an FRR of its own. */
  MDRI,
  /** The calibrations are independent. */
  NONE;

  /** Takes numbers that are equal, with equal errors, as coming from one calibration. */
  public static AssaySharing of(Assay first, Assay second) {
    boolean sameMdri =
        first.mdriDays() == second.mdriDays()
            && first.mdriSeDays() == second.mdriSeDays()
            && first.cutoffYears() == second.cutoffYears()
            && first.parameters() == second.parameters();
    if (!sameMdri) {
      return NONE;
    }
    return first.frr() == second.frr() && first.frrSe() == second.frrSe() ? ALL : MDRI;
  }

  double covariance(IncidenceEstimate first, IncidenceEstimate second) {
    Assay assay = first.uncertainty().assay();
    return switch (this) {
      case ALL -> assay.covariance(first.assayGradient(), second.assayGradient());
      case MDRI ->
          assay.withFrr(assay.frr(), 0).covariance(first.assayGradient(), second.assayGradient());
      case NONE -> 0;
    };
  }
}
