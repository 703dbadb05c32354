/** ALG.4 and its steps. */
@NullMarked
package org.nmtsp.algorithms.paper.alg4;

import org.jspecify.annotations.NullMarked;
