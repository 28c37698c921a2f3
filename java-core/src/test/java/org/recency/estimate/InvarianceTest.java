package org.recency.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.recency.assay.Assay;
import org.recency.assay.Assays;
import org.recency.numeric.Vectors;
import org.recency.survey.Design;
import org.recency.survey.ReplicateType;
import org.recency.survey.Replicates;
import org.recency.table.Column;
import org.recency.table.Table;

class InvarianceTest {
  private static final Table SURVEY = Surveys.where(Surveys.EXAMPLE, row -> row % 4 == 0);
  private static final List<Design> DESIGNS =
      List.of(
          Design.simple(),
          Design.weighted("weight"),
          Surveys.CLUSTERED,
          Design.weighted("weight").withReplicates(Replicates.of(ReplicateType.JK2, "rep*")));

  private static void assertSameResults(Table changed) {
    Surveys.everyEstimator(Assays.lagAvidity())
        .forEach(
            (name, analysis) -> {
              for (Design design : DESIGNS) {
                Table expected = analysis.design(design).by("sex").run(SURVEY).toTable();
                Table actual = analysis.run(changed).toTable();
                assertThat(expected.column("upper").numbers()[0]).isPositive();
                for (Column column : expected.columns()) {
                  for (int row = 0; row < expected.rows(); row++) {
                    if (column.isText()) {
                      assertThat(actual.column(column.name()).text(row))
                          .isEqualTo(column.text(row));
                    } else {
                      assertThat(actual.column(column.name()).numbers()[row])
                          .as("%s of %s", column.name(), name)
                          .isCloseTo(column.numbers()[row], withinPercentage(1e-8));
                    }
                  }
                }
              }
            });
  }

  @Property(tries = 4, seed = "1")
  void rowOrderChangesNothing(@ForAll Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, SURVEY.rows()).boxed().toList());
    Collections.shuffle(order, random);
    assertSameResults(SURVEY.take(order.stream().mapToInt(row -> row).toArray()));
  }

  @Property(tries = 4, seed = "2")
  void theScaleOfTheWeightsChangesNothing(@ForAll @DoubleRange(min = -9, max = 9) double power) {
    Table scaled = SURVEY;
    for (String name : SURVEY.names()) {
      if (name.equals("weight") || name.startsWith("rep")) {
        scaled =
            scaled.with(
                Column.ofNumbers(
                    name, Vectors.scaled(SURVEY.column(name).numbers(), Math.pow(10, power))));
      }
    }
    assertSameResults(scaled);
  }

  @Property(tries = 15, seed = "3")
  void ritaWithoutScreeningIsTheAdjustedEstimator(
      @ForAll @DoubleRange(min = 80, max = 300) double meanDays,
      @ForAll @DoubleRange(min = 0, max = 0.03) double frr,
      @ForAll boolean rita2) {
    double[] curve = SurvivalCurves.exponential(meanDays, 730);
    Assay withCurve = Assays.daily(curve, 9, frr, 0.002, 2);
    double mdri = Vectors.sum(curve);
    Assay summary = Assay.of(mdri, 9 * mdri / withCurve.mdriDays(), frr, 0.002, 2, 365);
    Table unscreened =
        Surveys.changed(
            Surveys.changed(
                Surveys.changed(SURVEY, "undiagnosed", row -> 1), "low_viral", row -> 0),
            "treated",
            row -> 0);
    IncidenceAnalysis rita =
        rita2
            ? IncidenceAnalysis.of(Method.RITA2).treatmentMeanDays(50)
            : IncidenceAnalysis.of(Method.RITA3);
    rita.assay(withCurve).diagnosisCurve(Vectors.filled(730, 1));
    for (Design design : DESIGNS) {
      IncidenceEstimate actual = rita.design(design).run(unscreened).get(0);
      IncidenceEstimate expected =
          IncidenceAnalysis.of(Method.ADJUSTED)
              .assay(summary)
              .design(design)
              .run(unscreened)
              .get(0);
      assertThat(
              new double[] {
                actual.incidence(),
                actual.stdError(),
                actual.lower(),
                actual.upper(),
                actual.get(Measure.FRR)
              })
          .containsExactly(
              new double[] {
                expected.incidence(), expected.stdError(), expected.lower(), expected.upper(), frr
              },
              within(1e-12));
    }
  }

  @Test
  void aSubgroupIsTheSameAsADomain() {
    Table data =
        Surveys.changed(
            SURVEY, "woman", row -> SURVEY.column("sex").text(row).equals("female") ? 1 : 0);
    for (Design design : DESIGNS) {
      IncidenceEstimate group =
          IncidenceAnalysis.of(Method.RITA3).design(design).by("sex").run(data).get(0);
      IncidenceEstimate domain =
          IncidenceAnalysis.of(Method.RITA3).design(design).domain("woman").run(data).get(0);
      assertThat(domain.stdError()).isEqualTo(group.stdError());
      assertThat(domain.upper()).isEqualTo(group.upper());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SNAPSHOT", "ADJUSTED"})
  void rowsGiveWhatTheirCountsGive(Method method) {
    Assay assay = Assay.of(134, 6, 0.005, 0.002, 2);
    IncidenceEstimate rows = IncidenceAnalysis.of(method).assay(assay).run(SURVEY).get(0);
    IncidenceEstimate counts =
        new Counts(
                rows.get(Measure.N),
                rows.get(Measure.N_POSITIVE),
                rows.get(Measure.N_TESTED),
                rows.get(Measure.N_RECENT),
                1,
                1)
            .estimate(method, assay, Interval.SCORE, 0.95);
    assertThat(rows.get(Measure.N_TESTED)).isLessThan(rows.get(Measure.N_POSITIVE));
    assertThat(new double[] {rows.incidence(), rows.stdError(), rows.lower(), rows.upper()})
        .containsExactly(
            new double[] {counts.incidence(), counts.stdError(), counts.lower(), counts.upper()},
            within(1e-14));
  }
}
