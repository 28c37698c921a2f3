package org.recency.compat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.recency.assay.Assay;
import org.recency.assay.CurveIntegrals;
import org.recency.estimate.IncidenceEstimate;
import org.recency.estimate.Measure;
import org.recency.numeric.Vectors;

/** The core's enhanced estimate, with the terms that estEnhanced reports. */
public final class EnhancedEstimate {
  private final PriorTestSurvey survey;
  private final Assay assay;
  private final IncidenceEstimate core;
  private final double[] newYears;
  private final double[] oldYears;
  private final double tested;

  /** Estimates incidence with an assay whose integrals are on the grid. */
  public EnhancedEstimate(PriorTestSurvey survey, Assay assay) {
    this.survey = survey;
    this.assay = assay;
    core = survey.estimate(assay);
    newYears = survey.newTestYears(assay.cutoffYears());
    oldYears = survey.oldTestYears(assay.cutoffYears());
    tested = core.get(Measure.N_TESTED);
  }

  /** Returns sentences on anything that a reader of the estimate should know. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(survey.notes());
    if (core.get(Measure.N_RECENT) == 0) {
      notes.addAll(core.notes());
    }
    return notes;
  }

  /** Returns the usual results, by XSRecency's names. */
  public Map<String, Double> results() {
    Map<String, Double> results = new LinkedHashMap<>();
    results.put("est", core.incidence());
    results.put("var", variance());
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
    PlugInTerms terms = PlugInTerms.of(newYears, oldYears, assay);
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

  /**
   * That of a survey as small as its tested positives, in which the rest say nothing of prevalence.
   */
  private double variance() {
    double odds = 1.0 / survey.positives + 1.0 / (survey.people - survey.positives);
    double forgone = tested == 0 ? 0 : odds * (survey.positives / tested - 1);
    return core.stdError() * core.stdError() + core.incidence() * core.incidence() * forgone;
  }

  private double mdriVariance() {
    double error = assay.standardError(assay.mdri());
    return error * error;
  }
}
