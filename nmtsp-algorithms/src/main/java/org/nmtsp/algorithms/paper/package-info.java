/**
 * ALG.1 to ALG.4 of Zhao, Sheng and Xiao, and the two earlier algorithms for p. They use only what
 * a plugin can use. docs/theory/paper.md maps each lemma to its class.
 */
@NullMarked
package org.nmtsp.algorithms.paper;

import org.jspecify.annotations.NullMarked;
