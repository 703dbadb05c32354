/** The algorithms that hand the whole graph to one oracle. */
@NullMarked
package org.nmtsp.algorithms.whole;

import org.jspecify.annotations.NullMarked;
