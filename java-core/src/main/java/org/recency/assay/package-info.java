/** Test-recent curves, the {@link org.recency.assay.Assay} value, and calibration. */
package org.recency.assay;
