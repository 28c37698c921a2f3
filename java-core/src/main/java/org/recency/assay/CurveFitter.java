package org.recency.assay;

import static org.recency.assay.OrthonormalColumns.addMultiple;
import static org.recency.assay.OrthonormalColumns.dot;

import java.util.Optional;
import org.recency.InputException;
import org.recency.Require;
import org.recency.Wording;
import org.recency.numeric.Vectors;

/**
 * Fits a test-recent curve by Fisher scoring: a binomial GLM, or a GEE with robust covariance.
 * Immutable, and safe to share between threads. {@link Calibration} adds the FRR, the notes and the
 * reading of tables.
 *
 * <pre>{@code
 * FittedCurve curve = CurveFitter.of(CurveModel.CUBIC.basis(years), Link.LOGIT, Correlation.EXCHANGEABLE)
 *     .fit(Samples.of(person, years, recent));
 * Assay assay = Assay.ofCurve(curve, frr, frrSe, 2);
 * }</pre>
 */
public final class CurveFitter {
  private static final int MOST_STEPS = 200;
  private static final int MOST_HALVINGS = 30;

  private final Basis basis;
  private final Link link;
  private final Correlation correlation;
  private final double precision;

  /** Null when the fit finds its own start. */
  private final double[] start;

  private CurveFitter(
      Basis basis, Link link, Correlation correlation, double precision, double[] start) {
    this.basis = basis;
    this.link = link;
    this.correlation = correlation;
    this.precision = precision;
    this.start = start;
  }

  /** Returns a fitter for any terms. */
  public static CurveFitter of(Basis basis, Link link, Correlation correlation) {
    return new CurveFitter(basis, link, correlation, 1e-6, null);
  }

  /** Returns a fitter that tries these coefficients first, in place of a start of its own. */
  public CurveFitter startingAt(double[] coefficients) {
    Require.that(
        coefficients.length == basis.size(), "start", coefficients.length, "a value for each term");
    return new CurveFitter(basis, link, correlation, precision, coefficients.clone());
  }

  /**
   * Returns a fitter that stops after a step shorter than this many standard errors. The default is
   * 1e-6, and 1e-3 is ample for a replicate of a simulation.
   */
  public CurveFitter toPrecision(double standardErrors) {
    return new CurveFitter(
        basis, link, correlation, Require.positive("precision", standardErrors), start);
  }

  /**
   * Fits the curve. Its mean window period runs to the longest duration among the samples.
   *
   * @throws InputException if the samples are too few, are separated, or the fit does not converge
   */
  public FittedCurve fit(Samples samples) {
    requireEnough(samples);
    OrthonormalColumns matrix = new OrthonormalColumns(basis.columns(samples.years));
    EstimatingEquations equations = new EstimatingEquations(matrix.columns(), samples, link);
    boolean exchangeable = correlation == Correlation.EXCHANGEABLE;
    double[] coefficients =
        start == null
            ? BinnedStart.of(matrix.columns(), samples, link).orElse(null)
            : matrix.fromOriginal(start);
    if (coefficients == null || !iterate(equations, exchangeable, coefficients)) {
      equations = new EstimatingEquations(matrix.columns(), samples, link);
      coefficients = maximiseLikelihood(equations);
      if (exchangeable && !iterate(equations, true, coefficients)) {
        throw new InputException(
            "The fit with an exchangeable correlation did not converge. Set `correlation` to \"independence\", whose errors allow for any correlation too.");
      }
    }
    double[][] roots =
        correlation == Correlation.NONE ? equations.modelBasedRoots() : equations.influences();
    if (exchangeable) {
      requireNoSeparation(equations, coefficients.clone());
    }
    matrix.toOriginal(coefficients);
    return new FittedCurve(
        basis,
        link,
        coefficients,
        covariance(matrix, roots),
        samples.longestYears(),
        Optional.empty());
  }

  /** Exchangeable equations can have a root, which means nothing, where the likelihood has none. */
  private void requireNoSeparation(EstimatingEquations equations, double[] coefficients) {
    double[] step = new double[basis.size()];
    for (int count = 0; count < 3 && equations.step(false, step) < 1e6; count++) {
      if (equations.rulesOutSeparation(step)) {
        return;
      }
      addMultiple(coefficients, 1, step);
      equations.moveTo(coefficients);
    }
    maximiseLikelihood(equations);
  }

  /** Takes whole steps, and gives up if they do not shrink. */
  private boolean iterate(
      EstimatingEquations equations, boolean exchangeable, double[] coefficients) {
    double[] step = new double[coefficients.length];
    for (int count = 0; count < MOST_STEPS; count++) {
      equations.moveTo(coefficients);
      double length = equations.step(exchangeable, step);
      if (!(length < 1e6)) {
        return false;
      }
      addMultiple(coefficients, 1, step);
      if (converged(equations, length, step, coefficients)) {
        return equations.workingCorrelation() < 1;
      }
    }
    return false;
  }

  /** Halves any step that lowers the likelihood, so only separation can stop it converging. */
  private double[] maximiseLikelihood(EstimatingEquations equations) {
    double[] coefficients = new double[basis.size()];
    double[] step = new double[basis.size()];
    equations.moveTo(coefficients);
    double loss = equations.loss();
    double length = 0;
    double damping = 1;
    for (int count = 0; count < MOST_STEPS; count++) {
      double[] previous = step.clone();
      length = equations.step(false, step);
      if (!(length > 1e-40) && !converged(equations, length, step, coefficients)) {
        break;
      }
      // Under the cloglog and probit links, whole steps can swing about the answer for ever.
      if (length < 0.01 && dot(step, previous) < -0.5 * dot(previous, previous)) {
        damping /= 2;
      }
      addMultiple(coefficients, damping, step);
      if (converged(equations, length, step, coefficients)) {
        return coefficients;
      }
      double allowed = loss + 1e-11 * (1 + loss);
      for (int halvings = 1; halvings <= MOST_HALVINGS; halvings++) {
        equations.moveTo(coefficients);
        loss = equations.loss();
        if (loss <= allowed) {
          break;
        }
        addMultiple(coefficients, -Math.scalb(damping, -halvings), step);
      }
    }
    throw new InputException(
        length > 1e-6
            ? "The fit did not converge. Use the logit `link`, a `model` with fewer terms, or a lower `max_days`."
            : "The model separates the recent samples from the others by duration alone, or all but, so its coefficients have no bound. Use a `model` with fewer terms, such as \"log_linear\", a lower `max_days`, or more samples at the durations where results change.");
  }

  /**
   * Under separation the standard errors grow without bound, so a step that is short in them must
   * also be short beside the coefficients.
   */
  private boolean converged(
      EstimatingEquations equations, double squaredLength, double[] step, double[] coefficients) {
    return squaredLength < precision * precision
        && dot(step, step) < 1e-6 * (1 + dot(coefficients, coefficients))
        && equations.rulesOutSeparation(step);
  }

  private static double[] covariance(OrthonormalColumns matrix, double[][] roots) {
    int size = roots[0].length;
    double[] covariance = new double[size * size];
    for (double[] root : roots) {
      matrix.toOriginal(root);
      for (int j = 0; j < size; j++) {
        for (int k = 0; k < size; k++) {
          covariance[j * size + k] += root[j] * root[k];
        }
      }
    }
    return covariance;
  }

  private void requireEnough(Samples samples) {
    boolean byPerson = correlation != Correlation.NONE;
    int units = byPerson ? samples.people() : samples.size();
    if (units <= basis.size()) {
      throw new InputException(
          "The model has "
              + Wording.count(basis.size(), "term", "terms")
              + ", and the data only "
              + (byPerson
                  ? Wording.count(units, "person", "people")
                  : Wording.count(units, "sample", "samples"))
              + ": too few to estimate its errors. Add data, check that `id` identifies people, or use a `model` with fewer terms.");
    }
    double recent = Vectors.sum(samples.recent);
    if (recent == 0 || recent == samples.size()) {
      throw new InputException(
          (recent == 0 ? "None" : "Each")
              + " of the "
              + samples.size()
              + " samples is recent, so there is no curve to fit. Check the results and the thresholds that made them.");
    }
  }
}
