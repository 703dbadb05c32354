package org.nmtsp.api;

import java.math.BigDecimal;

/**
 * A moment at which a run's tour or bound got better. Weights are in the user's units.
 *
 * @param seconds since the solve began
 * @param bound as {@link Result#bound}
 * @param source the id of the extension that did it, or {@code nearest-neighbor}, {@code one-tree}
 *     or {@code initial}
 */
public record Milestone(double seconds, BigDecimal weight, BigDecimal bound, String source) {}
