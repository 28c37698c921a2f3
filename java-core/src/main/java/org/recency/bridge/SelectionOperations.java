package org.recency.bridge;

import static org.recency.bridge.Parameter.Type.ASSAY;
import static org.recency.bridge.Parameter.Type.NUMBERS;
import static org.recency.bridge.Parameter.optional;
import static org.recency.bridge.Parameter.required;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.recency.Require;
import org.recency.Wording;
import org.recency.assay.Assay;
import org.recency.plan.EffectiveMdri;
import org.recency.table.Fields;
import org.recency.table.TableBuilder;

/** The operations on selective attendance and testing-based exclusion. */
final class SelectionOperations {
  private static final List<Parameter> SCREENING =
      PlanArguments.joined(
          SelectionArguments.PARAMETERS,
          optional(
              "incidence",
              NUMBERS,
              "The true incidence per person-year. It gives the absolute bias."),
          optional(
              "prevalence",
              NUMBERS,
              "The prevalence of HIV in the whole population. With `incidence` it gives the burden of screening."),
          optional(
              "n",
              NUMBERS,
              "The number of people left after exclusion. With `prevalence` it gives the number to screen and the variance."));

  private record Screening(Fields scenario, EffectiveMdri mdri) {
    double incidence() {
      return Require.innerProportion("incidence", scenario.number("incidence"));
    }

    double expectedIncidence() {
      return incidence() * (1 + mdri.relativeBias());
    }

    double surveyPrevalence() {
      return mdri.surveyPrevalence(PlanArguments.population(scenario));
    }

    double screenedPerParticipant() {
      return mdri.screenedPerParticipant(PlanArguments.population(scenario));
    }

    double logVariance() {
      return mdri.logVariance(PlanArguments.population(scenario), scenario.number("n"));
    }

    double variance() {
      return Math.pow(expectedIncidence(), 2) * logVariance();
    }
  }

  private SelectionOperations() {}

  static Operation effectiveMdri() {
    return Operation.named("effective_mdri", "Effective MDRI and bias under selective attendance")
        .command("plan effective-mdri")
        .description(
            """
            People who know that they have HIV stay away from a trial's screening, and a trial may \
            exclude people who tested lately. Both change who tests recent. The effective MDRI is the \
            one in force among the people left (Pan, Bannick and Gao); its ratio to the MDRI is that of \
            the uncorrected estimate to the truth. The theory assumes an FRR of 0, and constant \
            incidence and prevalence.""")
        .takes(required("assay", ASSAY, "An assay with a curve."))
        .takes(SCREENING)
        .takes(Scenarios.PAIRED)
        .returns(
            "effective_mdri",
            """
            A row per scenario: the inputs, `mdri_days`, `effective_mdri_days` and `relative_bias`. With \
            `incidence` also `expected_incidence` and `bias` of the uncorrected estimate. With \
            `prevalence` also `survey_prevalence`, among the people left, and `screened_per_participant`. \
            With `n` also `n_screened`, and the uncorrected estimate's sampling `variance`, `std_error` \
            and `log_variance`.""")
        .example(
            """
            assay = gamma_assay(window_days = 101, shadow_days = 194)
            effective_mdri(assay, tests_per_year = 1, attendance_ratio = c(0, 0.6, 1), exclusion_years = c(0, 0.25, 2), incidence = 0.032, prevalence = 0.29, n = 5000)""")
        .runs(SelectionOperations::effectiveMdri);
  }

  private static Answer effectiveMdri(Fields arguments) {
    PlanArguments.requireWith(arguments, "prevalence", "incidence");
    PlanArguments.requireWith(arguments, "n", "prevalence");
    Assay assay = Arguments.assay(arguments, "assay");
    Scenarios scenarios = SelectionArguments.scenarios(arguments, SCREENING);
    List<Screening> rows =
        scenarios.map(
            scenario ->
                new Screening(
                    scenario, EffectiveMdri.of(assay, SelectionArguments.selection(scenario))));
    TableBuilder<Screening> table =
        scenarios
            .table(rows)
            .number("mdri_days", row -> assay.mdriDays())
            .number("effective_mdri_days", row -> row.mdri().days())
            .number("relative_bias", row -> row.mdri().relativeBias());
    if (arguments.has("incidence")) {
      table
          .number("expected_incidence", Screening::expectedIncidence)
          .number("bias", row -> row.incidence() * row.mdri().relativeBias());
    }
    if (arguments.has("prevalence")) {
      table
          .number("survey_prevalence", Screening::surveyPrevalence)
          .number("screened_per_participant", Screening::screenedPerParticipant);
    }
    if (arguments.has("n")) {
      table
          .number(
              "n_screened",
              row -> Sizes.roundUp(row.scenario().number("n") * row.screenedPerParticipant()))
          .number("variance", Screening::variance)
          .number("std_error", row -> Math.sqrt(row.variance()))
          .number("log_variance", Screening::logVariance);
    }
    return scenarios.answer(
        "effective_mdri", table.build(), frrNote(assay, rows.stream().map(Screening::mdri)));
  }

  private static List<String> frrNote(Assay assay, Stream<EffectiveMdri> rows) {
    if (assay.frr() == 0) {
      return List.of();
    }
    double largest =
        rows.mapToDouble(row -> Math.abs(row.relativeBiasWithFrr() - row.relativeBias()))
            .max()
            .orElse(0);
    return List.of(
        "The theory of the effective MDRI assumes an FRR of 0, and this assay's is "
            + Wording.number(assay.frr())
            + String.format(
                Locale.ROOT,
                ". Counting it would move the adjusted estimator's bias by up to %.1f%% of the incidence, and add to its variance.",
                100 * largest));
  }
}
