/** Benchmarks. Each compares within one run, because absolute times say little across machines. */
@NullMarked
package org.nmtsp.benchmarks;

import org.jspecify.annotations.NullMarked;
