/**
 * Directed tables: their symmetric form, the assignment problem, and the patching of its cycles.
 */
@NullMarked
package org.nmtsp.core.directed;

import org.jspecify.annotations.NullMarked;
