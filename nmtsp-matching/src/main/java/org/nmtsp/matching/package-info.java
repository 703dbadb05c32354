/**
 * Minimum-weight perfect matching on complete graphs: JGraphT's Blossom V with pricing, an
 * independent blossom algorithm in exact integers, and the greedy heuristic. A matching is an array
 * of mates, with -1 for an exposed vertex.
 */
@NullMarked
package org.nmtsp.matching;

import org.jspecify.annotations.NullMarked;
