/**
 * ALG.1 to ALG.4 of Zhao, Sheng and Xiao. ALG.1 and ALG.3 are a class each, {@code alg2} and {@code
 * alg4} hold the steps of those two, and {@code split} and {@code chains} are shared.
 * docs/theory/paper.md maps each lemma to its class.
 */
@NullMarked
package org.nmtsp.algorithms.paper;

import org.jspecify.annotations.NullMarked;
