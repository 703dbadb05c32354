/**
 * Branch and bound on Held and Karp's 1-trees. Every decision to prune is made in exact arithmetic.
 *
 * <ul>
 *   <li>The first tour is the guide's, at low effort.
 *   <li>A node's bound comes from volume steps that start at its parent's potentials.
 *   <li>All tours weigh a multiple of the weights' greatest common divisor. A node is pruned when
 *       its bound excludes the next such multiple below the best tour.
 *   <li>{@code ReducedCosts}, {@code Propagation} and {@code Twins} fix edges.
 *   <li>A node splits on an edge that about half of its 1-trees used. A few are tried, and the one
 *       that raises both children's bounds most is kept.
 *   <li>Nodes with the lowest bound go first. While the queue is full, the search goes depth first.
 * </ul>
 */
@NullMarked
package org.nmtsp.exact.branch;

import org.jspecify.annotations.NullMarked;
