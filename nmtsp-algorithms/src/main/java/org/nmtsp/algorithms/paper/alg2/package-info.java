/** ALG.2 and its steps, and the two earlier algorithms for p that it improves on. */
@NullMarked
package org.nmtsp.algorithms.paper.alg2;

import org.jspecify.annotations.NullMarked;
