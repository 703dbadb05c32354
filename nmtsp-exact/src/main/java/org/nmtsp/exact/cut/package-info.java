/**
 * Branch and cut. A linear programme in floating point steers the search, and {@code Duals} turns
 * its answers into bounds in exact arithmetic. Only those prune, fix an edge or are reported.
 *
 * <ul>
 *   <li>The first tour is the run's, or the guide's. Now and then the guide improves a rounded
 *       fractional solution.
 *   <li>The LP solver is a bounded dual simplex with steepest-edge pricing, bound flips and
 *       Forrest-Tomlin updates. It starts with the five α-nearest edges of each vertex.
 *   <li>Pricing looks at every edge that is still possible, at first the complete graph. An edge
 *       whose reduced cost exceeds the gap is dropped or required.
 *   <li>Subtour cuts come from components, and from exact minimum cuts after safe shrinking.
 *   <li>For domino-parity cuts, random contractions collect light dominoes, and Gaussian
 *       elimination over GF(2) finds light odd sets of them. This needs no planar graph.
 *   <li>Local search tightens each new cut and each cut of the LP. A pool keeps the last 4,000
 *       useful ones.
 *   <li>A node splits on an edge, or on whether a set is crossed twice or more often. Thirty
 *       candidates are tried for a few simplex steps, and the best six for more.
 *   <li>Nodes with the lowest bound go first, in batches of eight. A batch sees only what earlier
 *       batches found, so the number of threads changes nothing.
 * </ul>
 */
@NullMarked
package org.nmtsp.exact.cut;

import org.jspecify.annotations.NullMarked;
