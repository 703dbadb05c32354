package org.nmtsp.io.table;

/** What a table lists. */
enum Layout {
  MATRIX,
  EDGES,
  XY,
  LAT_LON,
  LON_LAT
}
