/**
 * The algorithm {@code chains}: any metric oracle on the shortest paths around the bad chains.
 * docs/theory/chains.md has its proof.
 */
@NullMarked
package org.nmtsp.algorithms.chains;

import org.jspecify.annotations.NullMarked;
