/** Results as JSON, and the claims that are read back from it. */
@NullMarked
package org.nmtsp.cli.json;

import org.jspecify.annotations.NullMarked;
