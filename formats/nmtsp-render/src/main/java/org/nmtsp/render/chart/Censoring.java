package org.nmtsp.render.chart;

/** Whether a value is only a bound, and on which side of its mark the truth lies. */
public enum Censoring {
  NONE(""),
  UP("m0-6v-11m-4 4l4-4 4 4");

  private final String arrow;

  Censoring(String arrow) {
    this.arrow = arrow;
  }

  /** The path of the arrow, relative to the centre of the mark. */
  String arrow() {
    return arrow;
  }
}
