/** Seeded random instances with a known bound on p or q. */
@NullMarked
package org.nmtsp.core.generate;

import org.jspecify.annotations.NullMarked;
