/** Parallel loops on a bounded number of threads. */
@NullMarked
package org.nmtsp.core.concurrent;

import org.jspecify.annotations.NullMarked;
