/**
 * Branch and bound on Held and Karp's 1-trees. Every decision to prune is made in exact arithmetic.
 */
@NullMarked
package org.nmtsp.exact.branch;

import org.jspecify.annotations.NullMarked;
