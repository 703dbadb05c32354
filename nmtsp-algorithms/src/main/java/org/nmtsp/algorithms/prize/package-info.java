/** Oracles for the prize-collecting TSP on a metric. */
@NullMarked
package org.nmtsp.algorithms.prize;

import org.jspecify.annotations.NullMarked;
