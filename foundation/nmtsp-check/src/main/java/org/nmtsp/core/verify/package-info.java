/** Checks what a result claims, from the instance alone. */
@NullMarked
package org.nmtsp.core.verify;

import org.jspecify.annotations.NullMarked;
