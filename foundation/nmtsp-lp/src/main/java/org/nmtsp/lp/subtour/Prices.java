package org.nmtsp.lp.subtour;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.nmtsp.lp.separate.IncidenceLists;

/** What some {@link Duals} prove of a domain, exactly. */
public final class Prices {
  private static final BigInteger LARGEST = BigInteger.valueOf(Long.MAX_VALUE);

  private final Domain domain;
  private final long[] reduced;
  private final BigInteger scaledBound;
  private final Weights weights;

  Prices(Domain domain, long[] reduced, BigInteger scaledBound, Weights weights) {
    this.domain = domain;
    this.reduced = reduced;
    this.scaledBound = scaledBound;
    this.weights = weights;
  }

  /** No tour of the domain weighs less. */
  public long bound() {
    BigInteger step = BigInteger.valueOf(weights.step);
    return BigIntegerMath.divide(
            scaledBound, step.multiply(BigInteger.valueOf(weights.scale)), RoundingMode.CEILING)
        .multiply(step)
        .max(BigInteger.ZERO)
        .min(LARGEST)
        .longValueExact();
  }

  long reduced(int edge) {
    return reduced[edge];
  }

  /** How far a weight is above the bound before that is rounded. */
  public double gapTo(long weight) {
    BigInteger scaled = BigInteger.valueOf(weight).multiply(BigInteger.valueOf(weights.scale));
    return scaled.subtract(scaledBound).doubleValue() / (double) weights.scale;
  }

  /** The domain without the choices that leave no room for a tour below this weight. */
  public Domain narrowed(long weight) {
    long room =
        BigInteger.valueOf(weight - weights.step)
            .multiply(BigInteger.valueOf(weights.scale))
            .subtract(scaledBound)
            .max(BigInteger.ZERO)
            .min(LARGEST)
            .longValueExact();
    return domain.narrowed(e -> reduced[e] > room, e -> reduced[e] < -room);
  }

  /** The edges outside a programme's columns that cost the bound most, worst first. */
  int[] missing(IncidenceLists columns, long tolerance, int most) {
    return IntStream.range(0, reduced.length)
        .filter(e -> reduced[e] < -tolerance)
        .filter(e -> columns.find(domain.edges.from(e), domain.edges.to(e)) < 0)
        .boxed()
        .sorted(Comparator.comparingLong(e -> reduced[e]))
        .limit(most)
        .mapToInt(e -> e)
        .toArray();
  }

  /** The weight that these edges take off the bound. */
  public double loss(int[] edges) {
    return -IntStream.of(edges).mapToDouble(e -> (double) reduced[e]).sum()
        / (double) weights.scale;
  }
}
