package org.nmtsp.io.table.grid;

import com.google.common.base.Ascii;

/** What a table lists. */
public enum Layout {
  MATRIX("a matrix"),
  EDGES("a list of edges"),
  XY("points of a plane"),
  LAT_LON("latitudes and longitudes"),
  LON_LAT("longitudes and latitudes");

  private final String title;

  Layout(String title) {
    this.title = title;
  }

  /** The layout in words, with its flag. */
  public String offer() {
    return title + " (--layout " + Ascii.toLowerCase(name()).replace('_', '-') + ")";
  }
}
