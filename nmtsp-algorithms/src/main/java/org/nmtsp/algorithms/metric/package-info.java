/** Oracles for the metric TSP. */
@NullMarked
package org.nmtsp.algorithms.metric;

import org.jspecify.annotations.NullMarked;
