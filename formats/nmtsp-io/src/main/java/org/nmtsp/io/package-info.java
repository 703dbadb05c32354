/** Every built-in reader but TSPLIB's. They are found as a plugin's readers are. */
@NullMarked
package org.nmtsp.io;

import org.jspecify.annotations.NullMarked;
