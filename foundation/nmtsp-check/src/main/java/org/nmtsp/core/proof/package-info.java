/** The check of a proof file, which shows a lower bound without a search. */
@NullMarked
package org.nmtsp.core.proof;

import org.jspecify.annotations.NullMarked;
