package org.recency.bridge;

import static org.recency.bridge.Parameter.Type.ASSAY;
import static org.recency.bridge.Parameter.Type.NUMBER;
import static org.recency.bridge.Parameter.Type.NUMBERS;
import static org.recency.bridge.Parameter.Type.TABLE;
import static org.recency.bridge.Parameter.Type.TEXT;
import static org.recency.bridge.Parameter.Type.TEXTS;
import static org.recency.bridge.Parameter.choice;
import static org.recency.bridge.Parameter.flag;
import static org.recency.bridge.Parameter.number;
import static org.recency.bridge.Parameter.optional;
import static org.recency.bridge.Parameter.required;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.recency.estimate.DiagnosisSource;
import org.recency.estimate.IncidenceAnalysis;
import org.recency.estimate.Interval;
import org.recency.estimate.Method;
import org.recency.estimate.Screening;
import org.recency.table.Fields;

/** The arguments that the analyses of a survey share, apart from its design. */
final class AnalysisArguments {
  static final Parameter DATA = required("data", TABLE, "The survey, with a row for each person.");
  static final Parameter ASSAY_USED =
      optional(
          "assay", ASSAY, "The recency assay. The methods that screen default to LAg-Avidity.");

  static final List<Parameter> GROUPS_AND_COLUMNS =
      List.of(
          optional(
              "by",
              TEXTS,
              "Columns whose combinations each get a row. A subgroup keeps the whole design."),
          PreparationArguments.COLUMNS);

  static final List<Parameter> INTERVAL =
      List.of(
          choice(
              "interval",
              Interval.SCORE,
              "The kind of confidence interval. Only `score` holds its level with few recent infections."),
          number("level", 0.95, "The confidence level."));

  static final List<Parameter> RITA =
      List.of(
          optional(
                  "diagnosis_source",
                  TEXT,
                  "Where `rita3` and `rita2` take the time from infection to diagnosis. The default, `undiagnosed`, follows the paper but is length-biased; `undiagnosed_mean` and `undiagnosed_median` correct that, and `negative` suits doubtful self-reports of diagnosis.")
              .among(DiagnosisSource.class),
          optional(
              "diagnosis_curve",
              NUMBERS,
              "An external time to diagnosis: the probability of being undiagnosed on days 1, 2, and so on after infection, up to the cut-off."),
          optional(
              "treatment_curve",
              NUMBERS,
              "For `rita2`, the probability of being untreated on days 1, 2, and so on after diagnosis."),
          optional(
              "treatment_mean_days",
              NUMBER,
              "For `rita2`, the mean of an exponential wait from diagnosis to treatment, in place of `treatment_curve`."));

  static final List<Parameter> OTHER_METHODS =
      List.of(
          optional(
                  "screening",
                  TEXT,
                  "Whom `historical` and `naive` screen out: the diagnosed (`rita3`, the default) or the treated (`rita2`).")
              .among(Screening.class),
          flag(
              "prior_tests_within_cutoff",
              false,
              "Whether `enhanced` uses only the prior tests within the cut-off."));

  private AnalysisArguments() {}

  /** Returns the analysis that these arguments describe, without its design and columns. */
  static IncidenceAnalysis analysis(Fields a) {
    IncidenceAnalysis analysis = IncidenceAnalysis.of(a.choice("method", Method.class));
    Map<String, Consumer<String>> settings = new LinkedHashMap<>();
    settings.put("assay", name -> analysis.assay(Arguments.assay(a, name)));
    settings.put("by", name -> analysis.by(a.texts(name).toArray(String[]::new)));
    settings.put(
        "interval", name -> analysis.interval(a.choice(name, Interval.class), a.number("level")));
    settings.put(
        "diagnosis_source",
        name -> analysis.diagnosisSource(a.choice(name, DiagnosisSource.class)));
    settings.put("diagnosis_curve", name -> analysis.diagnosisCurve(a.numbers(name)));
    settings.put("treatment_curve", name -> analysis.treatmentCurve(a.numbers(name)));
    settings.put("treatment_mean_days", name -> analysis.treatmentMeanDays(a.number(name)));
    settings.put("screening", name -> analysis.screening(a.choice(name, Screening.class)));
    settings.put(
        "prior_tests_within_cutoff", name -> analysis.priorTestsWithinCutoff(a.flag(name)));
    settings.forEach(
        (name, setting) -> {
          if (a.has(name)) {
            setting.accept(name);
          }
        });
    return analysis;
  }
}
