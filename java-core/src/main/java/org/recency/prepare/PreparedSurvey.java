package org.recency.prepare;

import java.util.List;
import org.recency.table.Table;

/**
 * A survey that is ready for the estimators.
 *
 * @param table the selected rows, with the columns of the data and the estimators' variables
 * @param steps the counts of the recency algorithm
 * @param notes where each variable came from, and what was left out or taken as missing
 */
public record PreparedSurvey(Table table, List<AlgorithmSteps.Step> steps, List<String> notes) {}
