package org.nmtsp.io.graph;

import org.nmtsp.api.InputException;

/** What the positions in an input count, from 1. */
public enum Numbering {
  LINES,
  RECORDS,
  /** Those of a data frame, whose users count them from 0. */
  ROWS,
  /** The input has no order that would help to find a fault. */
  NONE;

  public InputException fault(String input, long position, String cause) {
    return switch (this) {
      case LINES -> InputException.at(input, position, cause);
      case RECORDS, ROWS ->
          new InputException(input + (position > 0 ? ": " + name(position) : "") + ": " + cause);
      case NONE -> new InputException(input + ": " + cause);
    };
  }

  /** Such as "line 3". */
  public String name(long position) {
    return switch (this) {
      case LINES -> "line " + position;
      case RECORDS -> "record " + position;
      case ROWS -> "row " + (position - 1);
      case NONE -> "another entry";
    };
  }
}
