/** Graphs in memory, with exact fixed-point weights. */
@NullMarked
package org.nmtsp.core.graph;

import org.jspecify.annotations.NullMarked;
