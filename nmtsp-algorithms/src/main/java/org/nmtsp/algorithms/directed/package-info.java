/** Algorithms and oracles that take the arcs of a directed table. */
@NullMarked
package org.nmtsp.algorithms.directed;

import org.jspecify.annotations.NullMarked;
