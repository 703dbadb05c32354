/**
 * The algorithm {@code walk}: a constant ratio in single-exponential time for any violating set.
 */
@NullMarked
package org.nmtsp.algorithms.walk;

import org.jspecify.annotations.NullMarked;
