package org.nmtsp.algorithms.metric.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;

/** Drains a stream so that its writer never blocks, and keeps only the end of it. */
final class OutputTail {
  /** A process that escaped the kill may hold the pipe open for ever. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final byte[] kept;
  private final Thread reader;
  private int length;

  private OutputTail(InputStream in, int capacity) {
    kept = new byte[2 * capacity];
    reader = new Thread(() -> drain(in), "nmtsp-external-output");
  }

  /** Starts to read. At least the last {@code capacity} bytes are kept, and at most twice that. */
  static OutputTail of(InputStream in, int capacity) {
    OutputTail tail = new OutputTail(in, capacity);
    tail.reader.setDaemon(true);
    tail.reader.start();
    return tail;
  }

  private void drain(InputStream in) {
    byte[] chunk = new byte[Math.min(8192, kept.length / 2)];
    try (in) {
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        append(chunk, count);
      }
    } catch (IOException closed) {
      // Killing a process closes its pipes, which ends its output.
    }
  }

  private synchronized void append(byte[] chunk, int count) {
    if (length + count > kept.length) {
      int half = kept.length / 2;
      System.arraycopy(kept, length - half, kept, 0, half);
      length = half;
    }
    System.arraycopy(chunk, 0, kept, length, count);
    length += count;
  }

  /** What was kept, once the stream has ended. */
  String text() {
    Uninterruptibles.joinUninterruptibly(reader, PATIENCE);
    synchronized (this) {
      return new String(kept, 0, length, UTF_8);
    }
  }
}
