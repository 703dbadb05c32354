/** Directed tables, missing pairs and open paths, as tours of a complete symmetric graph. */
@NullMarked
package org.nmtsp.core.reduce;

import org.jspecify.annotations.NullMarked;
