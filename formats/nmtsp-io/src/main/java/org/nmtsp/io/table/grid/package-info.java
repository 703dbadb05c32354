/** Files as rows of cells, before anything is known of what they list. */
@NullMarked
package org.nmtsp.io.table.grid;

import org.jspecify.annotations.NullMarked;
