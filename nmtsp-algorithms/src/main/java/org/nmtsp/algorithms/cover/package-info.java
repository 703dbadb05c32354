/**
 * Oracles for the metric k-TSP path problem, to which ALG.3 reduces. The proofs are in
 * docs/theory/paper.md.
 */
@NullMarked
package org.nmtsp.algorithms.cover;

import org.jspecify.annotations.NullMarked;
