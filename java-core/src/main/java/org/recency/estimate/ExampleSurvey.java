package org.recency.estimate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.recency.assay.Assay;
import org.recency.assay.Assays;
import org.recency.table.Column;
import org.recency.table.Table;

/**
 * A synthetic household survey of 8,000 adults, in 20 strata of 2 clusters, with paired jackknife
 * replicates. The true incidence is 1.8 per 100 person-years in women and 1.0 in men. The assay is
 * LAg-Avidity and is not affected by treatment; people test as a Poisson process, and start
 * treatment on average 90 days after diagnosis.
 */
public final class ExampleSurvey {
  private static final int STRATA = 20;
  private static final int CLUSTER_SIZE = 200;
  private static final int ROWS = STRATA * 2 * CLUSTER_SIZE;
  private static final long SEED = 2022;
  private static final double YEAR = Assay.DAYS_PER_YEAR;

  // The algorithm of Random is fixed by the Java specification, so the survey never changes.
  private final Random random = new Random(SEED);
  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private final String[] sexes = new String[ROWS];

  private ExampleSurvey() {}

  /** Returns the survey, which is the same on every call and machine. */
  public static Table table() {
    return new ExampleSurvey().draw();
  }

  private Table draw() {
    for (int cluster = 0; cluster < 2 * STRATA; cluster++) {
      double risk = 0.75 + 0.5 * random.nextDouble();
      double weight = 100 + 200 * random.nextDouble();
      for (int row = cluster * CLUSTER_SIZE; row < (cluster + 1) * CLUSTER_SIZE; row++) {
        int stratum = cluster / 2;
        set("stratum", row, stratum + 1);
        set("cluster", row, cluster + 1);
        set("age", row, 15 + random.nextInt(35));
        set("weight", row, Math.rint(weight * (0.7 + 0.6 * random.nextDouble())));
        boolean female = random.nextDouble() < 0.54;
        sexes[row] = female ? "female" : "male";
        drawPerson(row, risk * (female ? 0.018 : 0.010));
      }
    }
    List<Column> all = new ArrayList<>();
    columns.forEach((name, values) -> all.add(Column.ofIntegers(name, values)));
    all.add(2, Column.ofText("sex", sexes));
    IntStream.range(0, STRATA).forEach(stratum -> all.add(replicate(stratum)));
    return Table.of(all);
  }

  private void drawPerson(int row, double incidence) {
    // A constant epidemic in which an infection lasts 14 years.
    boolean positive = random.nextDouble() < 14 * incidence / (1 + 14 * incidence);
    double infected = positive ? 14 * YEAR * random.nextDouble() : 0;
    boolean tester = random.nextDouble() < 0.85;
    double lastTest = Math.ceil(exponential(1.5 * YEAR));
    double firstPositive =
        lastTest < infected ? Math.max(lastTest, infected - exponential(1.5 * YEAR)) : 0;
    boolean diagnosed = tester && firstPositive > 0;
    boolean treated = diagnosed && firstPositive > exponential(90);
    Assay assay = Assays.lagAvidity();
    double recency =
        infected < 2 * YEAR ? assay.requireCurve("").probability(infected / YEAR) : assay.frr();
    boolean documented = tester && lastTest < 5 * YEAR && random.nextDouble() < 0.6;
    boolean bloodTested = random.nextDouble() < 0.99;
    boolean known = bloodTested && positive;
    setFlag("hiv", row, bloodTested, positive);
    setFlag("recent", row, known && random.nextDouble() < 0.98, random.nextDouble() < recency);
    setFlag("undiagnosed", row, known, !diagnosed);
    setFlag("low_viral", row, known, treated && random.nextDouble() < 0.9);
    setFlag("treated", row, known, treated);
    set("days_since_test", row, tester ? lastTest : Double.NaN);
    setFlag("ever_tested", row, true, tester);
    set("prior_test_days", row, known && documented ? lastTest : Double.NaN);
    setFlag("prior_test_positive", row, known && documented, diagnosed);
  }

  /** Drops the stratum's first cluster and doubles its second. */
  private Column replicate(int stratum) {
    double[] weights = columns.get("weight").clone();
    for (int member = 0; member < 2 * CLUSTER_SIZE; member++) {
      weights[stratum * 2 * CLUSTER_SIZE + member] *= member < CLUSTER_SIZE ? 0 : 2;
    }
    return Column.ofIntegers((stratum < 9 ? "rep0" : "rep") + (stratum + 1), weights);
  }

  private double exponential(double mean) {
    return -mean * StrictMath.log(1 - random.nextDouble());
  }

  private void setFlag(String name, int row, boolean known, boolean value) {
    set(name, row, !known ? Double.NaN : value ? 1 : 0);
  }

  private void set(String name, int row, double value) {
    columns.computeIfAbsent(name, key -> new double[ROWS])[row] = value;
  }
}
