package org.nmtsp.core.proof;

import java.io.IOException;
import java.io.InputStream;
import org.nmtsp.api.InputException;

/** The words and whole numbers of a proof file. */
final class ProofTokens {
  /** A fingerprint is the longest. */
  private static final int LONGEST = 64;

  private final String name;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private final StringBuilder token = new StringBuilder();
  private int at;
  private int filled;
  private long line = 1;

  ProofTokens(String name, InputStream in) {
    this.name = name;
    this.in = in;
  }

  /** The next byte, which stays unread, or -1 at the end. */
  private int peek() throws IOException {
    if (at == filled) {
      at = 0;
      filled = in.readNBytes(buffer, 0, buffer.length);
    }
    return at < filled ? buffer[at] & 0xFF : -1;
  }

  /** Skips white space, and tells whether anything follows. */
  boolean hasMore() throws IOException {
    for (int c = peek(); c == ' ' || c == '\t' || c == '\r' || c == '\n'; c = peek()) {
      line += c == '\n' ? 1 : 0;
      at++;
    }
    return peek() >= 0;
  }

  private void advance() throws IOException {
    if (!hasMore()) {
      throw damaged("it is cut short");
    }
    token.setLength(0);
    for (int c = peek(); c > ' ' && c <= '~' && token.length() <= LONGEST; c = peek()) {
      token.append((char) c);
      at++;
    }
    if (token.isEmpty() || token.length() > LONGEST) {
      throw damaged("this is neither a word nor a number");
    }
  }

  String word() throws IOException {
    advance();
    return token.toString();
  }

  void expect(String word) throws IOException {
    if (!word().equals(word)) {
      throw misplaced("'" + word + "'");
    }
  }

  long number(String what, long least, long most) throws IOException {
    advance();
    long value;
    try {
      value = Long.parseLong(token, 0, token.length(), 10);
    } catch (NumberFormatException e) {
      throw misplaced(what);
    }
    if (value < least || value > most) {
      throw misplaced(what + " from " + least + " to " + most);
    }
    return value;
  }

  /** One of so many things that the file numbers from 1, as an index from 0. */
  int index(String what, int count) throws IOException {
    return (int) number(what, 1, count) - 1;
  }

  /** The refusal of the last token. */
  InputException misplaced(String expected) {
    return damaged("it has '" + token + "' where " + expected + " belongs");
  }

  InputException damaged(String cause) {
    return InputException.at(name, line, "the proof is damaged: " + cause);
  }

  /** The file and the line of the last token. */
  String place() {
    return name + ":" + line;
  }
}
