/**
 * DIMACS and Matrix Market files, and the collectors of weights that other formats share.
 *
 * <p>Both formats are a few words a line. The importers of JGraphT and of the matrix libraries turn
 * weights into doubles, which loses the given decimals, so the lines are split here.
 */
@NullMarked
package org.nmtsp.io.graph;

import org.jspecify.annotations.NullMarked;
