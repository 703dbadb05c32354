/** Graphs that compute their weights from points, in memory linear in their number. */
@NullMarked
package org.nmtsp.core.points;

import org.jspecify.annotations.NullMarked;
