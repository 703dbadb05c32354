/**
 * What every algorithm of the paper shares: the split into bad and good vertices, and the small
 * cases of Appendix A, in which an oracle answers alone.
 */
@NullMarked
package org.nmtsp.algorithms.paper.split;

import org.jspecify.annotations.NullMarked;
