/** Deliberately bad oracles, which show whether a slot decides a result. */
@NullMarked
package org.nmtsp.algorithms.control;

import org.jspecify.annotations.NullMarked;
