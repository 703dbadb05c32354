/** The terminal, and results as text for it. */
@NullMarked
package org.nmtsp.cli.text;

import org.jspecify.annotations.NullMarked;
