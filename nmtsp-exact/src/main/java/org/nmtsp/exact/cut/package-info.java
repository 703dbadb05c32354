/**
 * Branch and cut. A linear programme in floating point steers the search, and {@code Duals} turns
 * its answers into bounds in exact arithmetic. Only those prune, fix an edge or are reported.
 */
@NullMarked
package org.nmtsp.exact.cut;

import org.jspecify.annotations.NullMarked;
