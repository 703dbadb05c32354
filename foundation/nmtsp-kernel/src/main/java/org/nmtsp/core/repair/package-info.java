/**
 * Changes to a table that the user asks for: one weight for both directions, or paths for missing
 * pairs.
 */
@NullMarked
package org.nmtsp.core.repair;

import org.jspecify.annotations.NullMarked;
