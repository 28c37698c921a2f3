package org.recency.simulate;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.L64X128Mix;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Random numbers that depend on a seed and an index alone, and not on the version of Java. Streams
 * with different indices are independent. One stream serves one thread.
 */
public final class RandomStream {
  private final long key;
  private final UniformRandomProvider source;
  private final ContinuousSampler normal;
  private final ContinuousSampler exponential;

  private RandomStream(long key) {
    this.key = key;
    SplitMix64 seeds = new SplitMix64(key);
    source = new L64X128Mix(seeds.next(), seeds.next(), seeds.next(), seeds.next());
    normal = ZigguratSampler.NormalizedGaussian.of(source);
    exponential = ZigguratSampler.Exponential.of(source);
  }

  /** Returns the stream of a seed. */
  public static RandomStream of(long seed) {
    return new RandomStream(mix(seed));
  }

  /** Returns an independent stream, which is the same however much this one has been used. */
  public RandomStream branch(long index) {
    return new RandomStream(mix(mix(key) + index));
  }

  /** Draws uniformly from 0, included, to 1. */
  public double uniform() {
    return source.nextDouble();
  }

  /** Draws true with this probability. */
  boolean chance(double probability) {
    return source.nextDouble() < probability;
  }

  /** Draws the number of successes in 0 or more trials, at the cost of about one SD in steps. */
  public int binomial(int trials, double probability) {
    if (trials == 0 || probability <= 0 || probability >= 1) {
      return probability >= 1 ? trials : 0;
    }
    int mode = (int) Math.min(trials, (trials + 1.0) * probability);
    double odds = probability / (1 - probability);
    double below = new BinomialDistribution(null, trials, probability).probability(mode);
    double above = below;
    double left = uniform() - below;
    // Inversion, with the outcomes ordered outwards from the mode.
    for (long step = 1; left >= 0 && below + above > 1e-300; step++) {
      below *= (mode - step + 1) / (odds * (trials - mode + step));
      left -= below;
      if (left < 0) {
        return (int) (mode - step);
      }
      above *= odds * (trials - mode - step + 1) / (mode + step);
      left -= above;
      if (left < 0) {
        return (int) (mode + step);
      }
    }
    return mode;
  }

  double normal() {
    return normal.sample();
  }

  /** Draws with mean 1. */
  double exponential() {
    return exponential.sample();
  }

  /** Draws with scale 1. */
  double gamma(double shape) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(source, shape, 1).sample();
  }

  /** Draws a gamma variable with mean 1 and this standard deviation. */
  double factor(double deviation) {
    double variance = deviation * deviation;
    return variance < 1e-20 ? 1 : variance * gamma(1 / variance);
  }

  /** Returns a sampler that shares another's tables and draws from this stream. */
  SharedStateDiscreteSampler drive(SharedStateDiscreteSampler sampler) {
    return sampler.withUniformRandomProvider(source);
  }

  private static long mix(long value) {
    return new SplitMix64(value).next();
  }
}
