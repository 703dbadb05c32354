/** The nmtsp command. Results go to standard output, and notes and progress to standard error. */
@NullMarked
package org.nmtsp.cli;

import org.jspecify.annotations.NullMarked;
