/**
 * The paper's parameter q: the fewest vertices that meet every violating triangle.
 *
 * <ul>
 *   <li>{@code TrianglePool} holds at most 2^20 triangles: all of them if they fit, else a sample.
 *   <li>{@code TriangleSweep} scans the graph outside a candidate set, adds the triangles that the
 *       set misses to the pool, and extends the set to meet them.
 *   <li>{@code LocalSearch} gives the upper bound, and {@code PackingBound} and {@code
 *       ClusterBound} the lower ones.
 *   <li>{@code BranchAndReduce} branches on vertices under a rising limit. It uses forced vertices,
 *       vertex and edge domination, components and reduced-cost fixing.
 * </ul>
 */
@NullMarked
package org.nmtsp.exact.violating;

import org.jspecify.annotations.NullMarked;
