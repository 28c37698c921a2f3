package org.recency.estimate;

/** Who is screened out, beside negatives and people with a low viral load. */
public enum Screening {
  /** Everyone who has been diagnosed. */
  RITA3,
  /** Everyone on treatment. */
  RITA2
}
