package org.nmtsp.core.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;

/** Sources over files and bytes, plain or gzipped. */
public final class Sources {
  private static final int BUFFER = 1 << 16;
  private static final int HEAD = 8192;

  private Sources() {}

  public static Source of(Path file) {
    String name = file.toString();
    if (!Files.exists(file)) {
      throw new InputException(name + ": no such file");
    }
    if (Files.isDirectory(file)) {
      throw new InputException(name + ": is a directory, not a file");
    }
    try {
      // A pipe can be read only once.
      return Files.isRegularFile(file)
          ? new Unzipped(name, MoreFiles.asByteSource(file))
          : of(name, Files.readAllBytes(file));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public static Source of(String name, byte[] bytes) {
    return new Unzipped(name, ByteSource.wrap(bytes));
  }

  /** A source over all that a stream holds. */
  public static Source of(String name, InputStream in) {
    try {
      return of(name, in.readAllBytes());
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** The same bytes, with hints by the names of {@link Hint}. */
  public static Source withHints(Source source, Map<String, String> hints) {
    return new Hinted(source, ImmutableMap.copyOf(hints));
  }

  private record Hinted(Source source, ImmutableMap<String, String> hints) implements Source {
    @Override
    public String name() {
      return source.name();
    }

    @Override
    public InputStream open() throws IOException {
      return source.open();
    }

    @Override
    public String head() {
      return source.head();
    }
  }

  /** The text of a source: UTF-16 if its first bytes show that, and otherwise UTF-8. */
  public static Reader text(Source source) throws IOException {
    InputStream in = new BufferedInputStream(source.open(), BUFFER);
    in.mark(3);
    int first = in.read();
    int second = in.read();
    if (first == 0xEF && second == 0xBB && in.read() == 0xBF) {
      return new InputStreamReader(in, UTF_8);
    }
    in.reset();
    if (first + second == 0xFF + 0xFE) {
      return new InputStreamReader(in, StandardCharsets.UTF_16);
    }
    return new InputStreamReader(in, first == 0 ? UTF_16BE : second == 0 ? UTF_16LE : UTF_8);
  }

  /** The error for a file that the system or the unzipper refuses. */
  public static InputException unreadable(String name, IOException e) {
    return new InputException(
        name
            + ": cannot be read: "
            + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()),
        e);
  }

  private record Unzipped(String name, ByteSource bytes) implements Source {
    @Override
    public InputStream open() throws IOException {
      InputStream in = new BufferedInputStream(bytes.openStream(), BUFFER);
      try {
        in.mark(2);
        boolean zipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        in.reset();
        return zipped ? new GZIPInputStream(in, BUFFER) : in;
      } catch (IOException e) {
        in.close();
        throw e;
      }
    }

    @Override
    public String head() {
      try (Reader in = text(this)) {
        char[] head = new char[HEAD];
        return new String(head, 0, Math.max(0, in.read(head)));
      } catch (IOException e) {
        throw unreadable(name, e);
      }
    }
  }
}
