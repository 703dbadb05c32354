package org.nmtsp.api.spi;

import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;

/** A family of seeded instances, for {@code nmtsp generate} and for specs. */
public interface InstanceGenerator extends Extension {
  /**
   * An instance of n vertices with no missing pair, symmetric unless {@link #isDirected}. The same
   * arguments must give the same instance on any machine, because each worker of an ablation makes
   * its own copy.
   *
   * @param n at least 1
   * @param k the most that {@link #parameter} may be; from 0 to n if there is one
   * @throws org.nmtsp.api.InputException if the family has no member for this n and k
   */
  Instance generate(int n, int k, long seed);

  /**
   * The same for any k. A family for a real-valued parameter overrides this, and lets the other
   * call it.
   */
  default Instance generate(int n, BigDecimal k, long seed) {
    if (k.stripTrailingZeros().scale() > 0
        || k.abs().compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
      throw new InputException("this family needs a whole number for k, not " + k);
    }
    return generate(n, k.intValueExact(), seed);
  }

  /** Whether its instances may be asymmetric. */
  default boolean isDirected() {
    return false;
  }

  /**
   * The id of the {@link Parameter} that k bounds, if any. To make it exactly k, nmtsp tries
   * further seeds and measures each instance.
   */
  default Optional<String> parameter() {
    return Optional.empty();
  }

  /**
   * The name of the group of related instances that this one belongs to. An ablation takes each
   * group as one sample. By default all instances of one seed are related, whatever their n, k,
   * options and generator, as they start from the same random numbers.
   */
  default String group(int n, int k, long seed) {
    return "seed " + seed;
  }
}
