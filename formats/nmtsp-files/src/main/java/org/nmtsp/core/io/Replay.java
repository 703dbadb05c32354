package org.nmtsp.core.io;

import com.google.common.io.ByteSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.nmtsp.api.LimitException;

/**
 * Lets a pipe be read many times. It keeps only what was asked for, so endless input can be refused
 * early.
 */
final class Replay extends ByteSource {
  private static final int CHUNK = 1 << 16;

  private final String name;
  private final InputStream pipe;
  private final long limit;
  private final List<byte[]> chunks = new ArrayList<>();
  private boolean ended;

  /** Leaves two thirds of the heap to the weights. */
  Replay(String name, InputStream pipe) {
    this(name, pipe, Runtime.getRuntime().maxMemory() / 3);
  }

  Replay(String name, InputStream pipe, long limit) {
    this.name = name;
    this.pipe = pipe;
    this.limit = limit;
  }

  /** A chunk by its number. Those past the end are empty. */
  private synchronized byte[] chunk(int index) throws IOException {
    if (index == chunks.size() && !ended) {
      if ((long) index * CHUNK > limit) {
        throw new LimitException(
            ("%s: a pipe is held in memory, and this one is past the limit of %s MB, a third "
                    + "of the heap; save it to a file, or allow more with JAVA_OPTS=-Xmx")
                .formatted(name, limit >> 20));
      }
      byte[] chunk = pipe.readNBytes(CHUNK);
      chunks.add(chunk);
      ended = chunk.length < CHUNK;
      if (ended) {
        pipe.close();
      }
    }
    return index < chunks.size() ? chunks.get(index) : new byte[0];
  }

  @Override
  public InputStream openStream() {
    return new InputStream() {
      private int next;
      private ByteArrayInputStream current = new ByteArrayInputStream(new byte[0]);

      private InputStream current() throws IOException {
        if (current.available() == 0) {
          current = new ByteArrayInputStream(chunk(next++));
        }
        return current;
      }

      @Override
      public int read() throws IOException {
        return current().read();
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        return length == 0 ? 0 : current().read(bytes, offset, length);
      }
    };
  }
}
