/** The entry point of the library: {@link org.nmtsp.core.Nmtsp}. */
@NullMarked
package org.nmtsp.core;

import org.jspecify.annotations.NullMarked;
