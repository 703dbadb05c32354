/** Matrices in JSON: bare, inside an object, as an OSRM table reply or as a VROOM input. */
@NullMarked
package org.nmtsp.io.json;

import org.jspecify.annotations.NullMarked;
