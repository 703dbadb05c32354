package org.nmtsp.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;

/**
 * The text of a source, in one pass. ASCII reads alike in UTF-8 and in every code page, so the
 * choice among them waits for the first other byte, however late that comes.
 */
final class Decoder extends Reader {
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final InputStream in;
  private final CodingErrorAction onError;
  private final Consumer<Charset> listener;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
  private CharsetDecoder decoder = StandardCharsets.US_ASCII.newDecoder();
  private boolean settled;
  private boolean ended;

  /** The number of bytes that came before the buffer. */
  private long passed;

  /** The listener hears of the encoding as soon as it is settled. */
  Decoder(Source source, CodingErrorAction onError, Consumer<Charset> listener) throws IOException {
    Optional<Charset> named = Hint.ENCODING.of(source).map(Encodings::named);
    this.name = source.name();
    this.onError = onError;
    this.listener = listener;
    in = source.open();
    try {
      refill();
    } catch (IOException e) {
      in.close();
      throw e;
    }
    // A byte-order mark is surer than a flag, and says which UTF-16 the flag means.
    Encodings.skipMark(bytes)
        .or(
            () ->
                Encodings.wide(bytes)
                    .filter(wide -> named.isEmpty() || wide.name().startsWith(named.get().name())))
        .or(() -> named)
        .ifPresent(charset -> use(charset, onError));
  }

  /** Reads on until the encoding is known. */
  Charset settle() throws IOException {
    while (!settled) {
      decode();
    }
    return decoder.charset();
  }

  private void use(Charset charset, CodingErrorAction action) {
    decoder = charset.newDecoder().onMalformedInput(action).onUnmappableCharacter(action);
    settled = true;
    listener.accept(charset);
  }

  private void refill() throws IOException {
    passed += bytes.position();
    bytes.compact();
    int read = ended ? 0 : in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    ended = read < bytes.remaining() || ended;
    bytes.position(bytes.position() + read).flip();
  }

  /** Replaces the characters by the next ones, or by none at the end. */
  private void decode() throws IOException {
    chars.clear();
    while (chars.position() == 0) {
      refill();
      CoderResult result = decoder.decode(bytes, chars, ended);
      if (result.isError() && settled) {
        throw new InputException(
            name
                + ": byte "
                + (passed + bytes.position() + 1)
                + " is not valid "
                + decoder.charset()
                + "; name the file's encoding with --encoding");
      } else if (result.isError()) {
        refill();
        Charset guess = Encodings.guess(bytes.asReadOnlyBuffer(), ended);
        // A guessed code page may lack a letter of the real one, which must not cost the numbers.
        use(guess, guess.equals(UTF_8) ? onError : CodingErrorAction.REPLACE);
      } else if (ended && result.isUnderflow()) {
        if (!settled) {
          use(UTF_8, onError);
        }
        break;
      }
    }
    chars.flip();
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (!chars.hasRemaining()) {
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
