/** JSON: matrices, lists of pairs and of points, GeoJSON, and the replies of routing services. */
@NullMarked
package org.nmtsp.io.json;

import org.jspecify.annotations.NullMarked;
