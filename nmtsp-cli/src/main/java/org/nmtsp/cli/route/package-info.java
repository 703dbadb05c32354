/** A route place by place, and the files in which it is handed on to maps and spreadsheets. */
@NullMarked
package org.nmtsp.cli.route;

import org.jspecify.annotations.NullMarked;
