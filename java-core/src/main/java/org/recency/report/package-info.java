/** What people look at: charts as data, which R and Python draw, and the HTML report. */
package org.recency.report;
