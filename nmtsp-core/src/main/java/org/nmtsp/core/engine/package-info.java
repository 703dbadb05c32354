/** The anytime engine behind {@code auto}: an incumbent, and tasks that better it in rounds. */
@NullMarked
package org.nmtsp.core.engine;

import org.jspecify.annotations.NullMarked;
