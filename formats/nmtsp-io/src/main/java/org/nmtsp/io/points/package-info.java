/** The distances between places of a plane or of the globe, for every reader of coordinates. */
@NullMarked
package org.nmtsp.io.points;

import org.jspecify.annotations.NullMarked;
