/**
 * Tables as people save them. A {@code Grid} gives rows of cells, a {@code Survey} finds the table
 * among titles and footers, and a matrix, an edge list or coordinates are read from it in a further
 * pass.
 */
@NullMarked
package org.nmtsp.io.table;

import org.jspecify.annotations.NullMarked;
