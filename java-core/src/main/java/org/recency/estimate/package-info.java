/**
 * The incidence estimators and their intervals. Start from {@link
 * org.recency.estimate.IncidenceAnalysis} for a survey's rows, or from {@link
 * org.recency.estimate.Counts} for published counts.
 */
package org.recency.estimate;
