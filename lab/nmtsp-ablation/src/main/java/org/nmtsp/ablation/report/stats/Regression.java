package org.nmtsp.ablation.report.stats;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;

/** Least squares, of columns of equal length, with an intercept. */
public final class Regression {
  /** A variance inflation factor of 10. */
  private static final double MOST_EXPLAINED = 0.9;

  /** More groups are pooled into this many, which bounds the number of fits. */
  private static final int MOST_FOLDS = 50;

  private static final double SINGULAR = 1e-9;

  private Regression() {}

  /**
   * The coefficient of x, with the controls held fixed. There must be more samples than
   * coefficients, and no column that {@link #follows} from the others.
   *
   * <p>Its interval is the jackknife's, which leaves out one group of related samples at a time.
   * The usual factor (G - 1) / G is left out, as with few groups of unequal weight it covers too
   * rarely.
   *
   * @param groups the number of each sample's group, from 0 without a gap
   */
  public static Interval slope(double[] y, double[] x, List<double[]> controls, int[] groups) {
    List<double[]> columns = Stream.concat(Stream.of(x), controls.stream()).toList();
    int folds = Math.min(MOST_FOLDS, Ints.max(groups) + 1);
    double slope = slope(y, columns, row -> true);
    double squares =
        IntStream.range(0, folds)
            .mapToDouble(fold -> slope(y, columns, row -> groups[row] % folds != fold) - slope)
            .map(shift -> shift * shift)
            .sum();
    return Interval.around(slope, Math.sqrt(squares), folds - 1);
  }

  /** NaN if these rows do not determine it. */
  private static double slope(double[] y, List<double[]> columns, IntPredicate kept) {
    UnaryOperator<double[]> part =
        column ->
            IntStream.range(0, column.length)
                .filter(kept)
                .mapToDouble(row -> column[row])
                .toArray();
    try {
      return fit(part.apply(y), columns.stream().map(part).toList())
          .estimateRegressionParameters()[1];
    } catch (MathIllegalArgumentException e) {
      return Double.NaN;
    }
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
    OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression(SINGULAR);
    fit.newSampleData(
        y,
        IntStream.range(0, y.length)
            .mapToObj(row -> columns.stream().mapToDouble(column -> column[row]).toArray())
            .toArray(double[][]::new));
    return fit;
  }
}
