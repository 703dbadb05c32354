package org.nmtsp.ablation.store;

import com.google.common.io.ByteStreams;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.function.Consumer;

/**
 * Reads the lines of a file without a lock, while a writer may replace its torn last line. One pass
 * could join the start of the torn line to the end of the new one. But the bytes before a line end
 * never change, so the last line end is found first, and they are read after that.
 */
final class WholeLines {
  private static final int CHUNK = 1 << 14;
  private static final byte LINE_END = '\n';

  private WholeLines() {}

  /**
   * Shows each line after an offset, without its line end.
   *
   * @return what follows the last line end, or nothing if a writer has just added to that
   */
  static byte[] read(SeekableByteChannel channel, long offset, Consumer<byte[]> visitor)
      throws IOException {
    long settled = afterLastLineEnd(channel, offset);
    InputStream in = ByteStreams.limit(from(channel, offset), settled - offset);
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] buffer = new byte[CHUNK];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      int start = 0;
      for (int i = 0; i < count; i++) {
        if (buffer[i] == LINE_END) {
          line.write(buffer, start, i - start);
          start = i + 1;
          visitor.accept(line.toByteArray());
          line.reset();
        }
      }
      line.write(buffer, start, count - start);
    }
    byte[] rest = from(channel, settled).readAllBytes();
    return Bytes.contains(rest, LINE_END) ? new byte[0] : rest;
  }

  private static long afterLastLineEnd(SeekableByteChannel channel, long offset)
      throws IOException {
    for (long end = channel.size(); end > offset; end -= CHUNK) {
      long start = Math.max(offset, end - CHUNK);
      int last = Bytes.lastIndexOf(from(channel, start).readNBytes((int) (end - start)), LINE_END);
      if (last >= 0) {
        return start + last + 1;
      }
    }
    return offset;
  }

  private static InputStream from(SeekableByteChannel channel, long position) throws IOException {
    return Channels.newInputStream(channel.position(position));
  }
}
