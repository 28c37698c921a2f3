/** Kernels over {@code double[]}: integrals, weighted totals, derivatives and quadratic forms. */
package org.recency.numeric;
