package org.recency.numeric;

/** Running sums on an even grid. */
final class GridSums implements CumulativeIntegral {
  private final double step;
  private final double[][] sums;

  GridSums(Integrand integrand, int functions, double end, double step) {
    this.step = step;
    sums = new double[functions][nearest(end) + 1];
    double[] values = new double[functions];
    for (int point = 0; point < sums[0].length; point++) {
      integrand.evaluate(point * step, values);
      for (int f = 0; f < functions; f++) {
        sums[f][point] = (point == 0 ? 0 : sums[f][point - 1]) + step * values[f];
      }
    }
  }

  @Override
  public double to(double time, int function) {
    return sums[function][nearest(time)];
  }

  @Override
  public double snap(double time) {
    return nearest(time) * step;
  }

  private int nearest(double time) {
    return (int) Math.rint(time / step);
  }
}
