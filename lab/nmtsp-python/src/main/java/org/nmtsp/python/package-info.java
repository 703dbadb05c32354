/** Extensions that are functions in another process, which answers lines of JSON. */
@NullMarked
package org.nmtsp.python;

import org.jspecify.annotations.NullMarked;
