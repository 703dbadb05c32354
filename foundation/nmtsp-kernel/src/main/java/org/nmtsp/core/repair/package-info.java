/** Changes to a table that the user asks for, such as one weight for both directions. */
@NullMarked
package org.nmtsp.core.repair;

import org.jspecify.annotations.NullMarked;
