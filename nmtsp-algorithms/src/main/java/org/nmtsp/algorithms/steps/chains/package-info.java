/**
 * The guess of the bad chains, the bounds that prune it, and ALG.2's tree and matching around them.
 * An algorithm that guesses nothing else extends {@link
 * org.nmtsp.algorithms.steps.chains.ChainAlgorithm}.
 */
@NullMarked
package org.nmtsp.algorithms.steps.chains;

import org.jspecify.annotations.NullMarked;
