/**
 * The Held-Karp lower bound. Potentials are searched for in floating point, and every bound is then
 * evaluated in exact arithmetic on the whole graph.
 */
@NullMarked
package org.nmtsp.core.bound;

import org.jspecify.annotations.NullMarked;
