/** The default algorithm: its choice among the others, and its schedule for the whole run. */
@NullMarked
package org.nmtsp.algorithms.auto;

import org.jspecify.annotations.NullMarked;
