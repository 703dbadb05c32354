package org.nmtsp.ablation.report.stats;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;

/** Least squares, of columns of equal length, with an intercept. */
public final class Regression {
  /** A variance inflation factor of 10. */
  private static final double MOST_EXPLAINED = 0.9;

  private Regression() {}

  /**
   * The coefficient of x, with the controls held fixed. There must be more samples than
   * coefficients, and no column that {@link #follows} from the others.
   */
  public static Interval slope(double[] y, double[] x, List<double[]> controls) {
    OLSMultipleLinearRegression fit =
        fit(y, Stream.concat(Stream.of(x), controls.stream()).toList());
    return Interval.around(
        fit.estimateRegressionParameters()[1],
        fit.estimateRegressionParametersStandardErrors()[1],
        y.length - controls.size() - 2);
  }

  /**
   * Whether the controls all but determine x, so that no fit can tell their effects apart. Ranks
   * show this for a curved relation too, such as that of log n to p = n.
   */
  public static boolean follows(double[] x, List<double[]> controls) {
    NaturalRanking ranking = new NaturalRanking();
    return !controls.isEmpty()
        && (fit(x, controls).calculateRSquared() > MOST_EXPLAINED
            || fit(ranking.rank(x), controls.stream().map(ranking::rank).toList())
                    .calculateRSquared()
                > MOST_EXPLAINED);
  }

  private static OLSMultipleLinearRegression fit(double[] y, List<double[]> columns) {
    OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
    fit.newSampleData(
        y,
        IntStream.range(0, y.length)
            .mapToObj(row -> columns.stream().mapToDouble(column -> column[row]).toArray())
            .toArray(double[][]::new));
    return fit;
  }
}
