package org.recency.estimate;

import java.util.List;
import java.util.Map;
import org.recency.assay.Assay;
import org.recency.numeric.Contributions;
import org.recency.numeric.Dual;

/**
 * The historical and naive estimates of Fellows et al. (2022): their eq. 3, with the assay's own
 * MDRI and FRR in place of those after screening.
 */
record UnadjustedRitaEstimator(Assay assay, ScreenedPeople people) implements Estimator {
  @Override
  public int samplingTotals() {
    return ScreenedPeople.TOTALS;
  }

  @Override
  public void contribute(int person, Contributions.Sink sink) {
    people.contribute(person, sink);
  }

  @Override
  public Terms terms(Totals totals, int group, double[] weights) {
    Dual negativeShare = ScreenedPeople.negativeShare(totals);
    Dual population = ScreenedPeople.population(totals);
    Dual mdri =
        totals.years(assay.mdri()).times(assay.daysPerYear() / SurvivalCurves.DAYS_PER_YEAR);
    Dual frr = totals.frr();
    return new Terms(
        totals.get(Totals.RECENT),
        frr.times(population).times(negativeShare.subtractedFrom(1)),
        population.times(negativeShare).times(mdri.minus(frr.times(assay.cutoffYears()))),
        totals.value(ScreenedPeople.SCREENED_IN),
        () -> ScreenedPeople.measures(totals, mdri.value(), assay.frr()));
  }

  @Override
  public List<Measure> ownMeasures() {
    return List.of(Measure.SHARE_SCREENED_IN, Measure.SHARE_RECENT);
  }

  @Override
  public Map<Measure, Integer> ownCounts() {
    return Map.of(Measure.N_SCREENED_IN, ScreenedPeople.SCREENED_IN);
  }

  @Override
  public List<String> cautions() {
    return people.cautions();
  }

  @Override
  public List<Omission> omissions() {
    return people.omissions();
  }
}
