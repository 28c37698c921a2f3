package org.recency.simulate;

import java.util.function.Function;
import org.recency.InputException;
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

  private static final int PILOT_PEOPLE = 2000;

  /** Checks the size. */
  public Refit {
    CalibrationSchedule.requirePeople(people);
  }

  /** Returns what draws one estimate of an assay; it throws InputException if a fit fails. */
  public Function<RandomStream, Assay> of(TrueAssay truth) {
    CalibrationStudy study = CalibrationStudy.of(truth, CalibrationSchedule.duong(), people);
    FrrStudy.Generator frr = frrStudy.beside(study);
    Function<Samples, CurveFitter> fitter = warmFitter(truth);
    return random -> {
      CalibrationStudy.Results results = study.draw(random);
      FalseRecentRate rate = frr.draw(results, random);
      Samples samples = results.samples();
      return Assay.ofCurve(
          fitter.apply(samples).fit(samples),
          rate.value(),
          rate.standardError(),
          truth.assay().cutoffYears());
    };
  }

  /** Starts from the fit of one large study, which is the same for every seed and replicate. */
  private Function<Samples, CurveFitter> warmFitter(TrueAssay truth) {
    if (model == CurveModel.SPLINE) {
      return this::coldFitter; // Its knots move with the samples.
    }
    Samples pilot =
        CalibrationStudy.of(truth, CalibrationSchedule.duong(), PILOT_PEOPLE)
            .draw(RandomStream.of(0))
            .samples();
    try {
      CurveFitter cold = coldFitter(pilot);
      CurveFitter warm = cold.startingAt(cold.fit(pilot).coefficients());
      return samples -> warm;
    } catch (InputException unfit) {
      return this::coldFitter; // Each replicate will succeed or be counted as failed by itself.
    }
  }

  private CurveFitter coldFitter(Samples samples) {
    return CurveFitter.of(model.basis(samples.years()), Link.LOGIT, correlation)
        .toPrecision(PRECISION);
  }
}
