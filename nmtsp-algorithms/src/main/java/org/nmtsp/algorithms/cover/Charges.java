package org.nmtsp.algorithms.cover;

/**
 * A part of each edge's weight, such that the charges on any cover add up to at least {@link
 * #total}. An edge between free vertices is charged at most its weight, and an edge between
 * terminals nothing. All values are on the {@link FixedPoint}.
 */
interface Charges {
  long total();

  /** The free vertices, in an order in which the level of two is the largest gap between them. */
  int vertex(int index);

  /** The gap between the vertex at an index above 0 and the one before it. */
  long gap(int index);

  /** The charge on the edge between two free vertices of the given level. */
  long between(int u, int v, long level);

  /** The charge on an edge from a terminal to a free vertex. */
  long atEnd(int v);
}
