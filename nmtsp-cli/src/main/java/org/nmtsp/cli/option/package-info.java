/** Groups of flags, each with what it does. */
@NullMarked
package org.nmtsp.cli.option;

import org.jspecify.annotations.NullMarked;
