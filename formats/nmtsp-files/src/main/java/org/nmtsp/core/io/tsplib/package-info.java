/** Reinelt's TSPLIB format: instances and tours. */
@NullMarked
package org.nmtsp.core.io.tsplib;

import org.jspecify.annotations.NullMarked;
