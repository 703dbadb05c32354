/**
 * Notations that are put into plain numbers before a table is surveyed, and the choice of the
 * delimiter, which depends on them.
 */
@NullMarked
package org.nmtsp.io.table.notation;

import org.jspecify.annotations.NullMarked;
