/** One sheet of a workbook as a grid, with each cell as the user sees it. */
@NullMarked
package org.nmtsp.io.table.xlsx;

import org.jspecify.annotations.NullMarked;
