/** Local search on any graph. */
@NullMarked
package org.nmtsp.algorithms.improve;

import org.jspecify.annotations.NullMarked;
