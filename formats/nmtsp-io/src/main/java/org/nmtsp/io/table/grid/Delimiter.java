package org.nmtsp.io.table.grid;

/** What sets the cells of a row apart. */
public enum Delimiter {
  TAB('\t', "tabs"),
  SEMICOLON(';', "semicolons"),
  PIPE('|', "bars"),
  COMMA(',', "commas"),
  SPACE(' ', "spaces"),
  /** Tabs or at least two spaces, so that a name may hold single ones. */
  ALIGNED(' ', "aligned columns"),
  /** Spaces, except among the words that start a row of numbers, which are one name. */
  SPACE_AFTER_NAME(' ', "spaces, after a name that may hold some"),
  /** The cells of a spreadsheet or of records. */
  NONE('\0', "cells");

  private final char sign;
  private final String description;

  Delimiter(char sign, String description) {
    this.sign = sign;
    this.description = description;
  }

  public char sign() {
    return sign;
  }

  String description() {
    return description;
  }

  /** Whether it is white space, between which no cell can be blank. */
  public boolean isSpace() {
    return sign == ' ';
  }
}
