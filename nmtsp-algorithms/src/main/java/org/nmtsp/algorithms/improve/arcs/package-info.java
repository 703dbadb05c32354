/** Local search and edge assembly crossover on a directed table. No move reverses a segment. */
@NullMarked
package org.nmtsp.algorithms.improve.arcs;

import org.jspecify.annotations.NullMarked;
