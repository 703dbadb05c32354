/** The default algorithm, which chooses among the others. */
@NullMarked
package org.nmtsp.algorithms.auto;

import org.jspecify.annotations.NullMarked;
