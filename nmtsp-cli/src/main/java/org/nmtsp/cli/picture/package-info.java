/** Drawings of an instance: where its vertices go, and edges among them, as SVG. */
@NullMarked
package org.nmtsp.cli.picture;

import org.jspecify.annotations.NullMarked;
