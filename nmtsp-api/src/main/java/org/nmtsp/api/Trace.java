package org.nmtsp.api;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * The lemmas of a run, with its numbers.
 *
 * @param optimum present if it was proved
 * @param inequalities none of which needs the optimum any more; without one, those that did are
 *     left out
 * @param remark sentences on what is left out, and on which inequalities may fail
 */
public record Trace(
    Optional<BigDecimal> optimum, ImmutableList<Inequality> inequalities, String remark) {}
