package org.recency.compat;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.recency.assay.Assay;
import org.recency.assay.CurveIntegrals;
import org.recency.numeric.Vectors;

/**
 * The moments of the prior tests within the cut-off (A) and before it (B) in Bannick et al. (2023),
 * appendix C.1, under their names there. Those of a group without tests are 0.
 */
record PlugInTerms(
    double muA,
    double varA,
    double muB,
    double varB,
    double omega,
    double omegaVar,
    double omegaStar,
    double r,
    double rPrime,
    double rStar) {

  static PlugInTerms of(double[] newYears, double[] oldYears, Assay assay) {
    CurveIntegrals integrals = assay.requireIntegrals("estEnhanced");
    double[] covariance = assay.requireCurve("estEnhanced").covariance();
    double[] areas = Arrays.stream(newYears).map(integrals::area).toArray();
    double[] gridYears =
        Arrays.stream(newYears)
            .map(years -> integrals.area(years) + integrals.areaAbove(years))
            .toArray();
    double count = Math.max(1, newYears.length);
    double[] meanGradient = new double[assay.parameters()];
    double r = 0;
    for (double years : newYears) {
      double[] gradient = integrals.gradient(years);
      r += Vectors.quadraticForm(gradient, covariance, gradient) / count;
      Arrays.setAll(meanGradient, j -> meanGradient[j] + gradient[j] / count);
    }
    double allPairs = Vectors.quadraticForm(meanGradient, covariance, meanGradient);
    return new PlugInTerms(
        mean(newYears),
        variance(newYears),
        mean(oldYears),
        variance(oldYears),
        mean(areas),
        variance(areas),
        Vectors.dot(gridYears, areas) / count,
        r,
        count < 2 ? r : (count * allPairs - r) / (count - 1),
        Vectors.quadraticForm(meanGradient, covariance, assay.mdri().gradient()));
  }

  private static double mean(double[] values) {
    return Vectors.sum(values) / Math.max(1, values.length);
  }

  private static double variance(double[] values) {
    return values.length < 2 ? 0 : StatUtils.variance(values);
  }
}
