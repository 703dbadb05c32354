package org.nmtsp.api.spi;

/**
 * The supertype of every SPI. An implementation has an {@link Id}, and either a public constructor
 * without parameters or one marked {@code @Inject}. That one may ask for:
 *
 * <ul>
 *   <li>an oracle's SPI, to get the one that the user chose;
 *   <li>any SPI with {@code @Named("ID")}, to get that very one;
 *   <li>the {@link Parameter} that the user chose, and its id as {@code @Named("parameter")
 *       String};
 *   <li>the {@link org.nmtsp.api.SearchMode}, and {@code @Named("epsilon") BigDecimal};
 *   <li>its own {@link Option}s.
 * </ul>
 *
 * <p>Ask through a {@code Provider} for what only special cases need. It is then made on demand,
 * and does not count as an axis of an ablation.
 */
public interface Extension {
  /**
   * Whether it reads all pairs. An algorithm, improver, metric oracle or matcher that does not may
   * get a graph of a million points.
   */
  default boolean needsMatrix() {
    return true;
  }
}
