/** One class for each command. */
@NullMarked
package org.nmtsp.cli.command;

import org.jspecify.annotations.NullMarked;
