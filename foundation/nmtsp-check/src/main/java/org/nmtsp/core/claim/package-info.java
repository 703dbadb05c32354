/** The one rule by which a guarantee or a bound is proved or refuted. */
@NullMarked
package org.nmtsp.core.claim;

import org.jspecify.annotations.NullMarked;
