package org.recency.compat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.recency.assay.Assay;
import org.recency.assay.CurveIntegrals;
import org.recency.estimate.IncidenceEstimate;
import org.recency.estimate.Measure;
import org.recency.numeric.Vectors;

/**
 * The core's enhanced estimate, with the variance and the terms that estEnhanced reports.
 *
 * <p>That variance is the table in appendix C.4 of Bannick et al. (2023), with its two misprints
 * mended. The core's own leaves out its terms of lower order and divides by n, which matters in the
 * third digit.
 */
public final class EnhancedEstimate {
  private final PriorTestSurvey survey;
  private final Assay assay;
  private final IncidenceEstimate core;
  private final double[] newYears;
  private final double[] oldYears;
  private final PlugInTerms terms;
  private final double tested;

  /** Estimates incidence with an assay whose integrals are on the grid. */
  public EnhancedEstimate(PriorTestSurvey survey, Assay assay) {
    this.survey = survey;
    this.assay = assay;
    core = survey.estimate(assay);
    newYears = survey.newTestYears(assay.cutoffYears());
    oldYears = survey.oldTestYears(assay.cutoffYears());
    terms = PlugInTerms.of(newYears, oldYears, assay);
    tested = core.get(Measure.N_TESTED);
  }

  /** Returns sentences on anything that a reader of the estimate should know. */
  public List<String> notes() {
    return core.get(Measure.N_RECENT) == 0 ? core.notes() : List.of();
  }

  /** Returns the usual results, by XSRecency's names. */
  public Map<String, Double> results() {
    double variance = variance();
    Map<String, Double> results = new LinkedHashMap<>();
    results.put("est", core.incidence());
    // In a tiny sample the moments, some observed and some from the model, can disagree so far.
    results.put("var", variance >= 0 ? variance : core.stdError() * core.stdError());
    results.put("omega", assay.mdri().years());
    results.put("omega_var", mdriVariance());
    results.put("n_r", core.get(Measure.N_ASSAY_RECENT));
    results.put("n_n", (double) (survey.people - survey.positives));
    results.put("n_r_pt", core.get(Measure.N_RECENT));
    results.put("n_r_sero", (double) survey.seroconverters(assay.cutoffYears()));
    results.put("n_r_remove", core.get(Measure.N_REMOVED));
    results.put("n_r_add", core.get(Measure.N_ADDED));
    results.put("n_p", (double) survey.positives);
    results.put("n", (double) survey.people);
    results.put("q_eff", core.get(Measure.N_PRIOR_TESTS) / tested);
    results.put("q", tested / survey.positives);
    return results;
  }

  /** Returns the plug-in terms, by XSRecency's names. */
  public Map<String, Double> plugIns() {
    CurveIntegrals integrals = assay.requireIntegrals("estEnhanced");
    Map<String, Double> results = new LinkedHashMap<>();
    results.put("p_A", newYears.length / tested);
    results.put("p_B", oldYears.length / tested);
    results.put("num_beta", tested - oldYears.length);
    results.put("den_beta", Vectors.sum(oldYears));
    results.put("den_omega", Arrays.stream(newYears).map(integrals::areaAbove).sum());
    results.put("omega_TA", terms.omega());
    results.put("omega_TA_var", terms.omegaVar());
    results.put("omega_TAstar", terms.omegaStar());
    results.put("mu_TA", terms.muA());
    results.put("var_TA", terms.varA());
    results.put("mu_TB", terms.muB());
    results.put("var_TB", terms.varB());
    results.put("r_TA", terms.r());
    results.put("r_TAprime", terms.rPrime());
    results.put("r_TAstar", terms.rStar());
    results.put("beta", assay.frr());
    results.put("beta_var", assay.frrSe() * assay.frrSe());
    results.put("big_T", assay.cutoffYears());
    return results;
  }

  private double mdriVariance() {
    double error = assay.standardError(assay.mdri());
    return error * error;
  }

  /** The delta method of C.5, for a survey whose positives are those with an assay result. */
  private double variance() {
    double p = (double) survey.positives / survey.people;
    double pA = newYears.length / tested;
    double pB = oldYears.length / tested;
    double beta = assay.frr();
    double betaVar = assay.frrSe() * assay.frrSe();
    double cutoff = assay.cutoffYears();
    double share = core.get(Measure.N_RECENT) / tested;
    double assayShare = core.get(Measure.N_ASSAY_RECENT) / tested;
    double muB = terms.muB();
    double gain = terms.muA() - terms.omega();
    double gainSquared =
        terms.muA() * terms.muA()
            + terms.varA()
            + terms.omega() * terms.omega()
            + terms.omegaVar()
            - 2 * terms.omegaStar();
    double oldSquared = terms.varB() + muB * muB;

    // The means of W1, W4 and W5 for one positive, and the mean of W3.
    double w1 = share - beta * (1 - pB);
    double w3 = assay.mdri().years() - beta * cutoff;
    double w4 = pA * gain;
    double w5 = beta * pB * muB;
    double density = (assayShare - beta) / w3;

    // The upper triangle of the covariance of W1 to W5, over the number of positives.
    double[][] covariance = new double[5][5];
    covariance[0][0] =
        share * (1 - share)
            + (1 - p) * w1 * w1
            + betaVar * (1 - pB) * (1 + (tested - p) * (1 - pB))
            + beta * pB * (beta * (1 - pB) - 2 * (share - density * (w3 + muB * beta)));
    covariance[0][1] = (1 - p) * w1;
    covariance[0][2] = cutoff * betaVar * (1 - pB);
    covariance[0][3] =
        w4 * (assayShare - p * share - beta * (1 - p + p * pB)) + pA * density * gainSquared;
    covariance[0][4] =
        pB * beta * (density * (w3 * muB + oldSquared * beta) - p * share * muB)
            + pB * muB * (1 - pB) * (p * (betaVar + beta * beta) - betaVar * tested);
    covariance[1][1] = 1 - p;
    covariance[1][3] = (1 - p) * w4;
    covariance[1][4] = (1 - p) * w5;
    covariance[2][2] = (mdriVariance() + betaVar * cutoff * cutoff) / tested;
    covariance[2][3] = -pA * terms.rStar();
    covariance[2][4] = -cutoff * pB * muB * betaVar;
    covariance[3][3] =
        pA * (gainSquared + terms.r() + pA * terms.rPrime() * (tested - p)) - p * w4 * w4;
    covariance[3][4] = -p * w4 * w5;
    covariance[4][4] =
        pB * betaVar * muB * muB * pB * tested
            + pB * (betaVar + beta * beta) * (oldSquared - muB * muB * pB * p);

    // The gradient of the logarithm times the estimate, which stays finite at an estimate of 0.
    double duration = w3 + w4 + w5;
    double odds = p / (1 - p);
    double incidence = core.incidence();
    double byW4 = -incidence / (tested * duration);
    double[] gradient = {
      incidence == 0 || w1 == 0 ? odds / (tested * duration) : incidence / (tested * w1),
      incidence * (odds + (w4 + w5) / duration) / tested,
      -incidence / duration,
      byW4,
      byW4
    };
    double sum = 0;
    for (int i = 0; i < gradient.length; i++) {
      for (int j = i; j < gradient.length; j++) {
        sum += (i == j ? 1 : 2) * gradient[i] * covariance[i][j] * gradient[j];
      }
    }
    return tested * sum;
  }
}
