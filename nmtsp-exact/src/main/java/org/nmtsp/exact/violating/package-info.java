/** The paper's parameter q: the fewest vertices that meet every violating triangle. */
@NullMarked
package org.nmtsp.exact.violating;

import org.jspecify.annotations.NullMarked;
