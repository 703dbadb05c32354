/**
 * ALG.1 to ALG.4 of Zhao, Sheng and Xiao, and the earlier algorithms that they compare with.
 * docs/paper.md maps each lemma to its class.
 */
@NullMarked
package org.nmtsp.algorithms.paper;

import org.jspecify.annotations.NullMarked;
