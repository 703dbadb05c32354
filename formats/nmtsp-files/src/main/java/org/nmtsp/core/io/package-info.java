/** Files: where their bytes come from, and how they are written without loss. */
@NullMarked
package org.nmtsp.core.io;

import org.jspecify.annotations.NullMarked;
