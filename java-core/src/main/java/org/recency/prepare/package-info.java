/**
 * From a survey's raw variables to the flags that the estimators take. Start at {@link
 * org.recency.prepare.SurveyPreparation}.
 */
package org.recency.prepare;
