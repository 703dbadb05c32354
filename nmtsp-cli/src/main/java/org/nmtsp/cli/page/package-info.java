/** Results as HTML pages. */
@NullMarked
package org.nmtsp.cli.page;

import org.jspecify.annotations.NullMarked;
