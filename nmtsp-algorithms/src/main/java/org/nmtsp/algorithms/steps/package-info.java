/**
 * The paper's steps, from which the built-in algorithms are made and a plugin's can be. Every
 * public type here and in the two packages below is stable. This one has what all algorithms share:
 * the split into bad and good vertices, the small cases of Appendix A, and the shortest-path
 * closure.
 */
@NullMarked
package org.nmtsp.algorithms.steps;

import org.jspecify.annotations.NullMarked;
