package org.nmtsp.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;
import org.nmtsp.api.InputException;

/** Tells an encoding from bytes. Where the evidence for a code page is weak, it is windows-1252. */
final class Encodings {
  private static final int WIDE_SAMPLE = 4096;

  /** Fewer bytes of a script than this fool the detector. */
  private static final int ENOUGH_BYTES = 12;

  /** UTF-32 comes first, as its little-endian mark begins with that of UTF-16. */
  private static final ImmutableList<Charset> UNICODE =
      ImmutableList.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE,
          UTF_8);

  /**
   * A Latin alphabet, which the detector does not know.
   *
   * @param telling its letters that windows-1252 shows as something rare
   * @param enough so many different ones of those settle it
   */
  private record Alphabet(String codePage, String telling, int enough, String others) {
    boolean fits(byte[] words) {
      int[] letters =
          new String(words, Charset.forName(codePage))
              .chars()
              .filter(c -> c > 127 && Character.isLetter(c))
              .map(c -> c == 'İ' ? c : Character.toLowerCase(c))
              .distinct()
              .toArray();
      return Arrays.stream(letters).allMatch(c -> (telling + others).indexOf(c) >= 0)
          && Arrays.stream(letters).filter(c -> telling.indexOf(c) >= 0).count() >= enough;
    }
  }

  private static final ImmutableList<Alphabet> ALPHABETS =
      ImmutableList.of(
          // These pass for ð, ý and þ, which hardly occur without acute accents.
          new Alphabet("windows-1254", "ğışİ", 1, "çöüâîû"),
          new Alphabet("windows-1250", "ąćęłńśźż", 3, "ó"),
          new Alphabet("windows-1250", "čěřťľď", 3, "áäéíňóôšúůýž"));

  private Encodings() {}

  static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding takes a name such as utf-8, utf-16 or windows-1251, not '" + name + "'", e);
    }
  }

  /** Moves past a byte-order mark, and tells what it stands for. */
  static Optional<Charset> skipMark(ByteBuffer start) {
    for (Charset charset : UNICODE) {
      ByteBuffer mark = ByteBuffer.wrap("\uFEFF".getBytes(charset));
      if (start.limit() >= mark.limit() && start.slice(0, mark.limit()).equals(mark)) {
        start.position(mark.limit());
        return Optional.of(charset);
      }
    }
    return Optional.empty();
  }

  /**
   * UTF-16 or UTF-32 without a mark. Digits and separators show it by where their zero bytes stand.
   */
  static Optional<Charset> wide(ByteBuffer start) {
    int units = Math.min(start.limit(), WIDE_SAMPLE) / 4;
    int[] zeros = new int[4];
    for (int i = 0; i < 4 * units; i++) {
      zeros[i % 4] += start.get(i) == 0 ? 1 : 0;
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    if (zeros[0] != zeros[3]
        && Math.max(zeros[0], zeros[3]) == units
        && zeros[1] + zeros[2] > units) {
      return Optional.of(UNICODE.get(zeros[3] == units ? 0 : 1));
    }
    if (Math.max(even, odd) > units / 4 + 4 * Math.min(even, odd)) {
      return Optional.of(odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  /**
   * The encoding of a sample that starts at the first byte outside ASCII, and may run to the end.
   */
  static Charset guess(ByteBuffer sample, boolean whole) {
    String asUtf8 = UTF_8.decode(sample.duplicate()).toString();
    int stray = CharMatcher.is('\uFFFD').countIn(asUtf8);
    // Other encodings seldom form valid sequences, so a stray byte among many is damage to UTF-8.
    if (CharMatcher.ascii().negate().countIn(asUtf8) > 3 * stray
        || !UTF_8
            .newDecoder()
            .decode(sample.duplicate(), CharBuffer.allocate(sample.remaining()), whole)
            .isError()) {
      return UTF_8;
    }
    byte[] words = words(sample);
    return script(words)
        .or(
            () ->
                ALPHABETS.stream()
                    .filter(alphabet -> alphabet.fits(words))
                    .map(Alphabet::codePage)
                    .findFirst())
        .map(Charset::forName)
        .orElseGet(() -> Charset.forName("windows-1252"));
  }

  /** The sample without its numbers, which would drown the few names in a table. */
  private static byte[] words(ByteBuffer sample) {
    String bytes = StandardCharsets.ISO_8859_1.decode(sample).toString();
    return CharMatcher.inRange('\0', '?')
        .collapseFrom(bytes, ' ')
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  /**
   * The code page of a script other than Latin. Its bytes come in runs, where accents stand alone.
   */
  private static Optional<String> script(byte[] words) {
    long high = IntStream.range(0, words.length).filter(i -> words[i] < 0).count();
    long paired =
        IntStream.range(1, words.length).filter(i -> words[i] < 0 && words[i - 1] < 0).count();
    if (high < ENOUGH_BYTES || 2 * paired < high) {
      return Optional.empty();
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(words);
    detector.dataEnd();
    // The Mac's Cyrillic has the same small letters as that of Windows, and is far rarer.
    return Optional.ofNullable(detector.getDetectedCharset())
        .map(name -> name.equals("MACCYRILLIC") ? "windows-1251" : name)
        .filter(name -> Charset.isSupported(name) && !name.startsWith("UTF"));
  }
}
