package org.nmtsp.api;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;

/**
 * A lower bound that anyone can check, in the user's units. Add the potentials of both ends to each
 * edge. Take a minimum spanning tree of all vertices but the special one, and the two lightest
 * edges at the special one. Their weight, less twice the sum of the potentials, is at most the
 * weight of any tour; {@code bound} is that value rounded up to the precision of the weights. Where
 * the search had to round weights down, it speaks of those working weights.
 */
public record Certificate(
    BigDecimal bound, int specialVertex, ImmutableList<BigDecimal> potentials) {}
