/**
 * Oracles for the metric k-TSP path problem, to which ALG.3 reduces. docs/theory/paper.md proves
 * their ratios, and each lower bound's class has its own proof.
 */
@NullMarked
package org.nmtsp.algorithms.cover;

import org.jspecify.annotations.NullMarked;
