/** A metric oracle that runs another program on a TSPLIB file. */
@NullMarked
package org.nmtsp.algorithms.metric.external;

import org.jspecify.annotations.NullMarked;
