/**
 * The algorithm t-tour and its steps. It is not the paper's: docs/theory/t-tour.md has its proof.
 */
@NullMarked
package org.nmtsp.algorithms.ttour;

import org.jspecify.annotations.NullMarked;
