package org.recency.simulate;

import java.util.function.Function;
import org.recency.assay.Assay;
import org.recency.assay.Correlation;
import org.recency.assay.CurveFitter;
import org.recency.assay.CurveModel;
import org.recency.assay.FalseRecentRate;
import org.recency.assay.Link;
import org.recency.assay.Samples;

/**
 * How each replicate estimates its assay anew: a logit curve fitted to a calibration study on the
 * schedule of Duong et al. (2015), and the FRR from a study of long infections.
 */
public record Refit(int people, CurveModel model, Correlation correlation, FrrStudy frrStudy) {
  /** The procedure of Gao and Bannick (2022, section 3.3.1). */
  public static final Refit PUBLISHED =
      new Refit(
          CalibrationSchedule.DUONG_PEOPLE,
          CurveModel.CUBIC,
          Correlation.EXCHANGEABLE,
          FrrStudy.PUBLISHED);

  /** A fit stops within this many standard errors of its solution. */
  private static final double PRECISION = 1e-3;

  /** Checks the size. */
  public Refit {
    CalibrationSchedule.requirePeople(people);
  }

  /** Returns what draws one estimate of an assay; it throws InputException if a fit fails. */
  public Function<RandomStream, Assay> of(TrueAssay truth) {
    CalibrationStudy study = CalibrationStudy.of(truth, CalibrationSchedule.duong(), people);
    FrrStudy.Generator frr = frrStudy.beside(study);
    return random -> {
      CalibrationStudy.Results results = study.draw(random);
      FalseRecentRate rate = frr.draw(results, random);
      Samples samples = results.samples();
      return Assay.ofCurve(
          CurveFitter.of(model.basis(samples.years()), Link.LOGIT, correlation)
              .toPrecision(PRECISION)
              .fit(samples),
          rate.value(),
          rate.standardError(),
          truth.assay().cutoffYears());
    };
  }
}
