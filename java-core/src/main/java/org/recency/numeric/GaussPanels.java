package org.recency.numeric;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;

/**
 * Gauss-Legendre quadrature panel by panel. Within a panel the integral is that of the polynomial
 * through the panel's nodes, so a look-up never evaluates the integrand again.
 */
final class GaussPanels implements CumulativeIntegral {
  private static final int NODES = 10;
  private static final double WIDEST = 0.125;
  private static final int HALVINGS = 27;
  private static final int MOST_EVEN_PANELS = 4096;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(NODES);

  /**
   * Entry [j][k] is the coefficient of x^(k+1) in the antiderivative of node j's Lagrange basis.
   */
  private static final double[][] ANTIDERIVATIVES = antiderivatives();

  private final double[] edges;
  private final double[][] atEdges;

  /**
   * Per function and panel, the NODES + 1 coefficients of the integral as a polynomial on [-1, 1].
   */
  private final double[][] polynomials;

  GaussPanels(Integrand integrand, int functions, double end, double[] breaks) {
    edges = edges(end, breaks);
    int panels = edges.length - 1;
    atEdges = new double[functions][panels + 1];
    polynomials = new double[functions][panels * (NODES + 1)];
    double[] values = new double[functions];
    for (int panel = 0; panel < panels; panel++) {
      double half = (edges[panel + 1] - edges[panel]) / 2;
      int offset = panel * (NODES + 1);
      for (int node = 0; node < NODES; node++) {
        integrand.evaluate(edges[panel] + half * (1 + RULE.getPoint(node)), values);
        double[] antiderivative = ANTIDERIVATIVES[node];
        for (int f = 0; f < functions; f++) {
          double scaled = half * values[f];
          atEdges[f][panel + 1] += scaled * RULE.getWeight(node);
          for (int k = 0; k < NODES; k++) {
            polynomials[f][offset + k + 1] += scaled * antiderivative[k];
          }
        }
      }
      for (int f = 0; f < functions; f++) {
        atEdges[f][panel + 1] += atEdges[f][panel];
        polynomials[f][offset] = atEdges[f][panel] - horner(polynomials[f], offset, -1);
      }
    }
  }

  @Override
  public double to(double time, int function) {
    int found = Arrays.binarySearch(edges, time + 0.0); // Adding 0 turns -0 into 0.
    if (found >= 0) {
      return atEdges[function][found];
    }
    int panel = -found - 2;
    double x = 2 * (time - edges[panel]) / (edges[panel + 1] - edges[panel]) - 1;
    return horner(polynomials[function], panel * (NODES + 1), x);
  }

  private static double horner(double[] coefficients, int offset, double x) {
    double value = 0;
    for (int k = NODES; k >= 0; k--) {
      value = value * x + coefficients[offset + k];
    }
    return value;
  }

  private static double[] edges(double end, double[] breaks) {
    double width = Math.max(WIDEST, end / MOST_EVEN_PANELS);
    int even = (int) Math.ceil(end / width);
    double[] all = Arrays.copyOf(breaks, breaks.length + even + HALVINGS + 1);
    int size = breaks.length;
    for (int i = 0; i < even; i++) {
      all[size++] = i * width;
    }
    for (int i = 1; i <= HALVINGS; i++) {
      all[size++] = Math.scalb(Math.min(width, end), -i);
    }
    all[size] = end;
    Arrays.sort(all);
    int kept = 0;
    for (double edge : all) {
      if (edge >= 0 && edge <= end && (kept == 0 || edge > all[kept - 1])) {
        all[kept++] = edge;
      }
    }
    return Arrays.copyOf(all, kept);
  }

  private static double[][] antiderivatives() {
    double[] points = new double[NODES];
    Arrays.setAll(points, RULE::getPoint);
    double[][] result = new double[NODES][NODES];
    for (int node = 0; node < NODES; node++) {
      double[] unit = new double[NODES];
      unit[node] = 1;
      double[] basis = new PolynomialFunctionLagrangeForm(points, unit).getCoefficients();
      Arrays.setAll(result[node], k -> basis[k] / (k + 1));
    }
    return result;
  }
}
