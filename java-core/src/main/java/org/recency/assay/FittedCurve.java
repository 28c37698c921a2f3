package org.recency.assay;

import java.util.Arrays;
import java.util.Optional;
import org.recency.InputException;
import org.recency.Require;
import org.recency.Wording;
import org.recency.numeric.Vectors;
import org.recency.table.Fields;

/** A curve that is linear in its coefficients on the scale of a link. Immutable. */
public final class FittedCurve implements EstimatedCurve {
  private final Basis basis;
  private final Link link;
  private final double[] coefficients;
  private final double[] covariance;
  private final double horizonYears;
  private final Optional<StudySummary> study;

  FittedCurve(
      Basis basis,
      Link link,
      double[] coefficients,
      double[] covariance,
      double horizonYears,
      Optional<StudySummary> study) {
    this.basis = basis;
    this.link = link;
    this.coefficients = coefficients;
    this.covariance = covariance;
    this.horizonYears = horizonYears;
    this.study = study;
  }

  /**
   * Returns a curve that was fitted elsewhere.
   *
   * @param covariance that of the coefficients, row after row
   * @param horizonYears the duration up to which the mean window period integrates the curve
   */
  public static FittedCurve of(
      Basis basis, Link link, double[] coefficients, double[] covariance, double horizonYears) {
    int size = basis.size();
    if (coefficients.length != size || covariance.length != size * size) {
      throw new InputException(
          "The model has "
              + size
              + " terms: give as many `coefficients`, and "
              + size * size
              + " values of `covariance`.");
    }
    Arrays.stream(coefficients).forEach(value -> Require.finite("coefficients", value));
    Arrays.stream(covariance).forEach(value -> Require.finite("covariance", value));
    return new FittedCurve(
        basis,
        link,
        coefficients.clone(),
        covariance.clone(),
        Require.that(
            horizonYears > 0 && horizonYears <= 100,
            "horizon_years",
            horizonYears,
            "years above 0 and at most 100"),
        Optional.empty());
  }

  static FittedCurve fromFields(Fields fields) {
    FittedCurve curve =
        of(
            basis(fields.fields("basis")),
            fields.choice("link", Link.class),
            fields.numbers("coefficients"),
            fields.numbers("covariance"),
            fields.number("horizon_years"));
    return fields.has("study")
        ? curve.describedBy(StudySummary.fromFields(fields.fields("study"), curve.horizonYears))
        : curve;
  }

  private static Basis basis(Fields fields) {
    return switch (fields.text("type")) {
      case "polynomial" -> new PolynomialBasis(fields.integer("degree"), false);
      case "log_polynomial" -> new PolynomialBasis(fields.integer("degree"), true);
      case "spline" -> new SplineBasis(fields.numbers("knot_years"));
      case "tabulated" -> TabulatedBasis.of(fields.table("terms"));
      default ->
          throw new InputException(
              "The assay has a model of the unknown type "
                  + Wording.quote(fields.text("type"))
                  + ". Upgrade recency, or fit the assay again.");
    };
  }

  /** Returns the coefficients, in the order of the terms. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** Returns what is known of the study that the curve was fitted to. */
  public Optional<StudySummary> study() {
    return study;
  }

  @Override
  public int parameters() {
    return coefficients.length;
  }

  @Override
  public double[] covariance() {
    return covariance.clone();
  }

  @Override
  public double probability(double years) {
    return link.probability(linear(years, new double[parameters()]));
  }

  @Override
  public double probability(double years, double[] gradient) {
    double linear = linear(years, gradient);
    double probability = link.probability(linear);
    double slope = link.slope(linear, probability);
    for (int j = 0; j < coefficients.length; j++) {
      gradient[j] *= slope;
    }
    return probability;
  }

  @Override
  public double horizonYears() {
    return horizonYears;
  }

  @Override
  public double[] breakYears() {
    return basis.breakYears();
  }

  @Override
  public Fields toFields() {
    Fields fields =
        new Fields()
            .putText("type", "fitted")
            .put("basis", basis.toFields())
            .putText("link", Require.choiceName(link))
            .putNumbers("coefficients", coefficients())
            .putNumbers("covariance", covariance())
            .putNumbers("horizon_years", horizonYears);
    study.ifPresent(summary -> fields.put("study", summary.toFields()));
    return fields;
  }

  /** Returns the probability this many standard errors from the curve, on the link's scale. */
  double shifted(double years, double standardErrors) {
    double[] terms = new double[parameters()];
    double linear = linear(years, terms);
    double variance = Math.max(0, Vectors.quadraticForm(terms, covariance, terms));
    return link.probability(linear + standardErrors * Math.sqrt(variance));
  }

  FittedCurve describedBy(StudySummary summary) {
    return new FittedCurve(
        basis, link, coefficients, covariance, horizonYears, Optional.of(summary));
  }

  FittedCurve withErrorsTimes(double factor) {
    return new FittedCurve(
        basis,
        link,
        coefficients,
        Vectors.scaled(covariance, factor * factor),
        horizonYears,
        study);
  }

  private double linear(double years, double[] terms) {
    basis.evaluate(years, terms);
    return Vectors.dot(coefficients, terms);
  }
}
