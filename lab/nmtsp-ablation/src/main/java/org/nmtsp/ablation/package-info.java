/** Ablations: from a spec to a grid of trials, and from their store to rows. */
@NullMarked
package org.nmtsp.ablation;

import org.jspecify.annotations.NullMarked;
