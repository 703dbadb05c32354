/** Values that a program hands over with their kind, so that nothing is inferred. */
@NullMarked
package org.nmtsp.io.values;

import org.jspecify.annotations.NullMarked;
