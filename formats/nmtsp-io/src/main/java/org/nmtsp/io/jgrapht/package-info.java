/** Instances from the graphs of JGraphT. This package is stable. */
@NullMarked
package org.nmtsp.io.jgrapht;

import org.jspecify.annotations.NullMarked;
