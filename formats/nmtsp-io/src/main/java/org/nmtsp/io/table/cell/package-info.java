/** What one cell says: a number, a quantity, an angle or the name of a role; and rows of cells. */
@NullMarked
package org.nmtsp.io.table.cell;

import org.jspecify.annotations.NullMarked;
