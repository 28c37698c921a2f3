package org.recency.estimate;

/** What the estimators read about a person. The default column has the same name in lower case. */
public enum Variable {
  /** Whether the person is HIV-positive. */
  HIV,
  /** Whether the assay calls the infection recent. */
  RECENT,
  /** Whether the person had not been diagnosed before the survey. */
  UNDIAGNOSED,
  /** Whether the viral load is under the threshold. */
  LOW_VIRAL,
  /** Whether the person takes antiretrovirals. */
  TREATED,
  /** The days since the last HIV test. */
  DAYS_SINCE_TEST,
  /** Whether the person has ever had an HIV test. */
  EVER_TESTED,
  /** The days since a prior HIV test whose result is known. */
  PRIOR_TEST_DAYS,
  /** Whether that prior test was positive. */
  PRIOR_TEST_POSITIVE;

  boolean isTime() {
    return this == DAYS_SINCE_TEST || this == PRIOR_TEST_DAYS;
  }
}
