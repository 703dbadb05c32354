package org.nmtsp.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.io.ByteSource;
import com.google.common.io.ByteStreams;
import com.google.common.io.CountingInputStream;
import com.google.common.io.MoreFiles;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;

/** Sources over files and bytes, plain or gzipped, and their text. */
public final class Sources {
  private static final int BUFFER = 1 << 16;
  private static final int HEAD = 8192;

  /** So many bytes show the encoding. */
  private static final int SAMPLE = 1 << 20;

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
      if (!Files.isRegularFile(file)) {
        return of(name, Files.newInputStream(file));
      }
      LimitedInput.checkSize(name, Files.size(file));
      return unzipped(name, MoreFiles.asByteSource(file));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public static Source of(String name, byte[] bytes) {
    return unzipped(name, ByteSource.wrap(bytes));
  }

  /**
   * A source that takes over a stream: it reads as far as its readers do, and closes it at its end.
   */
  public static Source of(String name, InputStream in) {
    return unzipped(name, new Replay(name, in));
  }

  private static Source unzipped(String name, ByteSource bytes) {
    AtomicBoolean probed = new AtomicBoolean();
    Runnable probe =
        () -> {
          if (!probed.get()) {
            drain(name, bytes);
            probed.set(true);
          }
        };
    return new Stored(name, () -> unzip(name, bytes, probe), Map.of());
  }

  private static void drain(String name, ByteSource bytes) {
    try (InputStream in = unzip(name, bytes, () -> {})) {
      ByteStreams.exhaust(in);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static InputStream unzip(String name, ByteSource bytes, Runnable probe)
      throws IOException {
    CountingInputStream stored = new CountingInputStream(bytes.openStream());
    InputStream in =
        new BufferedInputStream(stored, BUFFER) {
          // GZIPInputStream looks for a further member only if this is positive, which a pipe need
          // not be.
          @Override
          public int available() {
            return 1;
          }
        };
    try {
      in.mark(2);
      boolean zipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
      in.reset();
      return new LimitedInput(
          name, zipped ? new GZIPInputStream(in, BUFFER) : in, stored::getCount, probe);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** The same bytes, with hints by the names of {@link Hint}. */
  public static Source withHints(Source source, Map<String, String> hints) {
    return new Stored(source.name(), source::open, hints);
  }

  /** The name of a source without its directory and its extensions. */
  public static String stem(Source source) {
    String name = source.name();
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
        .replaceFirst("(?i)(?<=.)(\\.[a-z]{2,4})?(\\.gz)?$", "");
  }

  /** The text of a source in its {@link #charset}, without a byte-order mark. */
  public static Reader text(Source source) throws IOException {
    Charset charset = charset(source);
    Reader strict =
        new FilterReader(new InputStreamReader(source.open(), charset.newDecoder())) {
          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            try {
              return super.read(buffer, offset, length);
            } catch (CharacterCodingException e) {
              throw new InputException(
                  ("%s: is not valid %s; name the file's encoding with --encoding, such as "
                          + "windows-1252")
                      .formatted(source.name(), charset),
                  e);
            }
          }
        };
    return withoutMark(strict);
  }

  private static Reader withoutMark(Reader text) throws IOException {
    Reader in = new BufferedReader(text);
    try {
      in.mark(1);
      if (in.read() != '\uFEFF') {
        in.reset();
      }
      return in;
    } catch (IOException | InputException e) {
      in.close();
      throw e;
    }
  }

  /**
   * The encoding of a source: the one that the user named, or else the one that its first megabyte
   * shows. It is UTF-8 if that shows none.
   */
  public static Charset charset(Source source) throws IOException {
    AtomicReference<@Nullable Charset> memory =
        source instanceof Stored stored ? stored.charset() : new AtomicReference<>();
    Charset charset = memory.get();
    if (charset == null) {
      Optional<String> named = Hint.ENCODING.of(source);
      charset = named.isPresent() ? named(named.get()) : detected(source);
      memory.set(charset);
    }
    return charset;
  }

  private static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding takes a name such as utf-8, utf-16le or windows-1251, not '" + name + "'", e);
    }
  }

  private static Charset detected(Source source) throws IOException {
    try (InputStream in = ByteStreams.limit(source.open(), SAMPLE)) {
      String name = UniversalDetector.detectCharset(in);
      return name == null || name.equals("US-ASCII") ? UTF_8 : named(name);
    }
  }

  /** What a note on how a source was read says of its encoding: nothing for ASCII and UTF-8. */
  public static String encodingNote(Source source) throws IOException {
    Charset charset = charset(source);
    if (charset.equals(UTF_8)) {
      return "";
    }
    boolean sure = charset.name().startsWith("UTF") || Hint.ENCODING.of(source).isPresent();
    return ", in " + charset + (sure ? "" : " (a guess; --encoding sets it)");
  }

  /** The error for a file that the system or the unzipper refuses. */
  public static InputException unreadable(String name, IOException e) {
    return InputException.unreadable(name, e);
  }

  private interface Opener {
    InputStream open() throws IOException;
  }

  private record Stored(
      String name,
      Opener bytes,
      ImmutableMap<String, String> hints,
      AtomicReference<@Nullable Charset> charset,
      AtomicReference<@Nullable String> start)
      implements Source {
    Stored(String name, Opener bytes, Map<String, String> hints) {
      this(
          name,
          bytes,
          ImmutableMap.copyOf(hints),
          new AtomicReference<>(),
          new AtomicReference<>());
    }

    @Override
    public InputStream open() throws IOException {
      return bytes.open();
    }

    @Override
    public String head() {
      return requireNonNull(start.updateAndGet(known -> known != null ? known : readHead()));
    }

    private String readHead() {
      // Lenient, for the bytes need not be text at all.
      try (InputStream raw = open();
          Reader in = withoutMark(new InputStreamReader(raw, Sources.charset(this)))) {
        CharBuffer head = CharBuffer.allocate(HEAD);
        int count = 0;
        while (head.hasRemaining() && count >= 0) {
          count = in.read(head);
        }
        return head.flip().toString();
      } catch (IOException e) {
        throw unreadable(name, e);
      }
    }
  }
}
