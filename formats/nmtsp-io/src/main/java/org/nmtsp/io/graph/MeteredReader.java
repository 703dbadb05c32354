package org.nmtsp.io.graph;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.nmtsp.api.LimitException;

/** Refuses an endless row, line or tag before a parser holds it. */
public final class MeteredReader extends FilterReader {
  private final String file;
  private final String part;
  private final int limit;
  private long line = 1;
  private long length;

  /** The part is what the limit is on, such as "a row". */
  public MeteredReader(Reader in, String file, String part, int limit) {
    super(in);
    this.file = file;
    this.part = part;
    this.limit = limit;
  }

  /** Another part begins at this line. */
  public void restart(long at) {
    line = at;
    length = 0;
  }

  @Override
  public int read(char[] buffer, int offset, int most) throws IOException {
    int count = super.read(buffer, offset, most);
    length += Math.max(count, 0);
    if (length > limit) {
      throw new LimitException(
          "%s:%s: %s is past the limit of %s characters".formatted(file, line, part, limit));
    }
    return count;
  }
}
