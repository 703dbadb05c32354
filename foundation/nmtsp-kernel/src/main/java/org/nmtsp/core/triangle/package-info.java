/**
 * Scans of all triangles, and the parameters that come from them. The inner loops have no branches,
 * so that the JIT vectorises them.
 */
@NullMarked
package org.nmtsp.core.triangle;

import org.jspecify.annotations.NullMarked;
