package org.nmtsp.api.spi;

import java.util.Optional;
import org.nmtsp.api.Instance;

/** A family of seeded instances, for {@code nmtsp generate} and for specs. */
public interface InstanceGenerator extends Extension {
  /**
   * A symmetric instance of n vertices with no missing pair. The same arguments must give the same
   * instance on any machine, because each worker of an ablation makes its own copy.
   *
   * @param n at least 1
   * @param k the most that {@link #parameter} may be; from 0 to n if there is one
   * @throws org.nmtsp.api.InputException if the family has no member for this n and k
   */
  Instance generate(int n, int k, long seed);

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
