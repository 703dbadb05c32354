/** The files that hold finished trials, and the format of their lines. */
@NullMarked
package org.nmtsp.ablation.store;

import org.jspecify.annotations.NullMarked;
