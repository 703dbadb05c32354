/**
 * Finds inequalities that all tours obey and a fractional solution violates. {@link
 * org.nmtsp.lp.separate.Separator} is the way in. A {@link org.nmtsp.lp.separate.Cut} is valid by
 * its form, so a fault here can cost time but not truth.
 */
@NullMarked
package org.nmtsp.lp.separate;

import org.jspecify.annotations.NullMarked;
