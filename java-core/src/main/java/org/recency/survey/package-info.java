/** Survey designs, and the sampling variance of any smooth statistic under each. */
package org.recency.survey;
