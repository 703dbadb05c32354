/**
 * The subtour relaxation of the TSP, with any further cuts. The programme steers in floating point,
 * and its duals are priced exactly.
 */
@NullMarked
package org.nmtsp.lp.subtour;

import org.jspecify.annotations.NullMarked;
