/**
 * What ALG.4 and t-tour share: a forest of the good vertices, the choice of anchors, and shortcuts
 * that keep the limbs.
 */
@NullMarked
package org.nmtsp.algorithms.paper.anchors;

import org.jspecify.annotations.NullMarked;
