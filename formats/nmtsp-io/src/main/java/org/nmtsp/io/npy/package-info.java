/**
 * Arrays as NumPy saves them.
 *
 * <p>The format is one line of text and the raw numbers. It is parsed here, row by row, because the
 * array libraries that read it bring native code or a runtime of their own.
 */
@NullMarked
package org.nmtsp.io.npy;

import org.jspecify.annotations.NullMarked;
