package org.nmtsp.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;
import org.nmtsp.api.LimitException;

/**
 * Unzipped bytes that stop with a {@link LimitException} where no instance could be so long or so
 * empty.
 */
final class LimitedInput extends InputStream {
  /** Over 40 bytes for each cell of the largest matrix. */
  private static final long MAX_BYTES = 16L << 30;

  private static final long MAX_FILLER = 16L << 20;

  /**
   * Distances shrink less than tenfold. Only past this size does a higher ratio count as a bomb.
   */
  private static final long ANY_RATIO_BYTES = 1L << 30;

  private static final int MAX_RATIO = 200;
  private static final long SUSPECT_BYTES = 1L << 20;
  private static final long READ_AHEAD = 128L << 10;

  private final String name;
  private final InputStream in;
  private final LongSupplier storedBytes;
  private final Runnable probe;
  private long count;
  private long filler;
  private byte last;

  /** A .npy file or a file of values states its length, and its small numbers are no blanks. */
  private boolean binary;

  /**
   * It runs {@code probe} once the ratio is suspect, which may refuse before a reader has parsed so
   * much.
   */
  LimitedInput(String name, InputStream in, LongSupplier storedBytes, Runnable probe) {
    this.probe = probe;
    this.name = name;
    this.in = in;
    this.storedBytes = storedBytes;
  }

  static void checkSize(String name, long bytes) {
    if (bytes > MAX_BYTES) {
      throw new LimitException(
          name + ": its size is past the limit of " + (MAX_BYTES >> 30) + " GB");
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int read = in.read(bytes, offset, length);
    if (read <= 0) {
      return read;
    }
    binary |= count == 0 && bytes[offset] == (byte) 0x93 && read > 1 && bytes[offset + 1] == 'N';
    count += read;
    checkSize(name, count);
    if (count > SUSPECT_BYTES && count > MAX_RATIO * (storedBytes.getAsLong() - READ_AHEAD)) {
      probe.run();
    }
    if (count > ANY_RATIO_BYTES && count > MAX_RATIO * storedBytes.getAsLong()) {
      throw new LimitException(
          ("%s: it unzips to over %s GB and over %s times its size, which is past the limit; "
                  + "if it is an instance, unzip it first")
              .formatted(name, ANY_RATIO_BYTES >> 30, MAX_RATIO));
    }
    // In real data this scan ends within a few bytes.
    int at = offset;
    while (at < offset + read && (bytes[at] == last || (bytes[at] & 0xFF) <= ' ')) {
      at++;
    }
    filler = at == offset + read ? filler + read : 0;
    last = bytes[offset + read - 1];
    if (filler > MAX_FILLER && !binary) {
      throw new LimitException(
          "%s: a run of blanks or of one repeated byte is past the limit of %s MB"
              .formatted(name, MAX_FILLER >> 20));
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
