package org.recency.prepare;

/** Which comes first in a date such as 03/04/2021. */
public enum DateOrder {
  /** Day, month, year. */
  DMY,
  /** Month, day, year. */
  MDY
}
