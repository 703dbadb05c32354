/**
 * ALG.4's steps: a forest of the good vertices, the guess of the anchors' trees, LIMB, CONNECT and
 * SHORTCUT.
 */
@NullMarked
package org.nmtsp.algorithms.steps.anchors;

import org.jspecify.annotations.NullMarked;
