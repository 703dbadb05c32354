/** The maximum-entropy algorithm of Karlin, Klein and Oveis Gharan. */
@NullMarked
package org.nmtsp.algorithms.metric.entropy;

import org.jspecify.annotations.NullMarked;
