/** The processes that run and time trials. */
@NullMarked
package org.nmtsp.ablation.worker;

import org.jspecify.annotations.NullMarked;
