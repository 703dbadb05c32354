/** Exact solvers. */
@NullMarked
package org.nmtsp.exact;

import org.jspecify.annotations.NullMarked;
