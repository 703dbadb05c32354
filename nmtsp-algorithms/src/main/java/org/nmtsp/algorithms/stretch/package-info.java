/** The parameter and the algorithm {@code stretch}, for any table. */
@NullMarked
package org.nmtsp.algorithms.stretch;

import org.jspecify.annotations.NullMarked;
