/**
 * The guess of the bad chains, with which ALG.2, ALG.3, ALG.4 and the earlier algorithms all begin,
 * and the lower bounds that prune it.
 */
@NullMarked
package org.nmtsp.algorithms.paper.chains;

import org.jspecify.annotations.NullMarked;
