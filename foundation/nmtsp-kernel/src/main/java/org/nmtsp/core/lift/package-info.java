/**
 * The lift: a toll at each vertex that removes small violations and adds the same to every tour.
 */
@NullMarked
package org.nmtsp.core.lift;

import org.jspecify.annotations.NullMarked;
