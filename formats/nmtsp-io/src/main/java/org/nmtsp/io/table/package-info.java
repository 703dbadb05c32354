/**
 * Tables as people save them. A {@code Grid} gives rows of cells, {@code Notations} makes their
 * numbers plain, a {@code Survey} finds the table among titles and footers, and {@code
 * Interpretation} lists the rules that each propose a {@code Reading}. The one that fits gives a
 * matrix, an edge list or coordinates in a further pass.
 */
@NullMarked
package org.nmtsp.io.table;

import org.jspecify.annotations.NullMarked;
