/** Proofs of lower bounds: what a search hands over, and the check of its file. */
@NullMarked
package org.nmtsp.core.proof;

import org.jspecify.annotations.NullMarked;
