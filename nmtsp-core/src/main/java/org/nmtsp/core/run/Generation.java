package org.nmtsp.core.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.core.generate.Plane;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.points.PointGraph;

/** One generator at work: it checks the arguments, and finds seeds at which k is met exactly. */
public final class Generation {
  private static final int MOST_DRAWS = 200;
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final String family;
  private final Wiring wiring;
  private final InstanceGenerator generator;

  /** The generator with an id. The settings give its options, and those of its parameter. */
  public Generation(Catalog catalog, String family, Settings settings) {
    this.family = family;
    wiring = new Wiring(catalog, settings);
    generator = wiring.named(InstanceGenerator.class, family);
  }

  /** The instance of a seed. */
  public Instance draw(int n, int k, long seed) {
    return draw(n, BigDecimal.valueOf(k), seed);
  }

  /** The same for any k. */
  public Instance draw(int n, BigDecimal k, long seed) {
    check(n, k);
    return generator.generate(n, k, seed);
  }

  /** See {@link InstanceGenerator#group}. */
  public String group(int n, int k, long seed) {
    return generator.group(n, k, seed);
  }

  /** See {@link InstanceGenerator#parameter}. */
  public Optional<String> parameter() {
    return generator.parameter();
  }

  /**
   * The first seed whose instance has a parameter of exactly k: the given one, or else one of a
   * random sequence that it starts. Counting upwards would give neighbouring seeds one instance. No
   * draw is passed over for lack of time, so the answer does not depend on the machine.
   *
   * @throws InputException if the family plants no parameter, or no draw meets k
   * @throws LimitException if the parameter was not established in time
   */
  public long exactSeed(int n, BigDecimal k, long seed) {
    return exactSeed(n, k, seed, Context.create().withBudget(Budget.of(PATIENCE)));
  }

  long exactSeed(int n, BigDecimal k, long seed, Context context) {
    check(n, k);
    String id =
        generator
            .parameter()
            .orElseThrow(
                () -> new InputException(family + " plants no parameter, so none can be exact"));
    String wanted = family + " with n = " + n + " and " + id + " = " + k;
    Parameter parameter = wiring.named(Parameter.class, id);
    Optional<String> obstacle = parameter.whyNever(n, k);
    if (obstacle.isPresent()) {
      throw new InputException("there is no " + wanted + ": " + obstacle.get());
    }

    Random seeds = new Random(seed);
    NavigableSet<BigDecimal> seen = new TreeSet<>();
    long next = seed;
    for (int draws = 0; draws < MOST_DRAWS; draws++) {
      BigDecimal value =
          value(parameter, draw(n, k, next), context)
              .orElseThrow(() -> unmeasured(wanted, id, context));
      if (value.compareTo(k) == 0) {
        return next;
      }
      seen.add(value);
      next = seeds.nextLong();
    }
    throw new InputException(
        "found no "
            + wanted
            + ": in "
            + MOST_DRAWS
            + " draws, "
            + id
            + (seen.size() == 1 ? " was always " : " was from " + seen.first() + " to ")
            + seen.last());
  }

  private void check(int n, BigDecimal k) {
    if (generator.needsMatrix()) {
      WeightTable.checkSize(family, n);
    } else {
      PointGraph.checkSize(family, n);
    }
    if (k.precision() - k.scale() > 9 || k.scale() > 18) {
      throw new InputException("k is out of range: " + k);
    }
    generator
        .parameter()
        .map(id -> wiring.named(Parameter.class, id).traits())
        .ifPresent(
            traits -> {
              if (traits.count()) {
                Plane.checkPlanted(n, k.intValue());
              } else if (k.compareTo(traits.onAMetric()) < 0) {
                throw new InputException(
                    "k must be at least "
                        + traits.onAMetric()
                        + ", its value on a metric, not "
                        + k);
              }
            });
  }

  private static Optional<BigDecimal> value(
      Parameter parameter, Instance instance, Context context) {
    if (context.expired()) {
      return Optional.empty();
    }
    try {
      Measurement measured = parameter.measure(instance.graph(), context);
      return measured.value();
    } catch (OutOfTimeException e) {
      return Optional.empty();
    }
  }

  private static LimitException unmeasured(String wanted, String id, Context context) {
    return new LimitException(
        "found no "
            + wanted
            + (context.expired()
                ? " within the limit of " + PATIENCE.toSeconds() + " s; try a smaller n or k"
                : ": the parameter '" + id + "' gave only bounds"));
  }
}
