/**
 * A sparse linear programme that is solved again and again as it changes. {@link
 * org.nmtsp.lp.LinearProgram} is all that other packages see. It works in floating point, so its
 * answers may steer a search but prove nothing.
 */
@NullMarked
package org.nmtsp.lp;

import org.jspecify.annotations.NullMarked;
