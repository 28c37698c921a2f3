/**
 * The conventions of the R packages XSRecency and rita, laid over the core's estimators. These
 * classes serve the bridge, and are no part of the Java API.
 */
package org.recency.compat;
