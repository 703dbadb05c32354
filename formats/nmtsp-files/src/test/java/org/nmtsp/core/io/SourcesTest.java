package org.nmtsp.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.ByteStreams;
import com.google.common.io.CharStreams;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.spi.Source;

class SourcesTest {
  private static Source source(String text, String charset) {
    return Sources.of("t", text.getBytes(Charset.forName(charset)));
  }

  private static Source named(Source source, String charset) {
    return Sources.withHints(source, Map.of("encoding", charset));
  }

  private static String text(Source source) throws IOException {
    try (Reader in = Sources.text(source)) {
      return CharStreams.toString(in);
    }
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.toByteArray();
  }

  private static InputStream endless(String pattern) {
    byte[] block = pattern.repeat(1 << 16).getBytes(UTF_8);
    return new InputStream() {
      @Override
      public int read() {
        throw new AssertionError("a pipe is read in blocks");
      }

      @Override
      public int read(byte[] bytes, int offset, int length) {
        int count = Math.min(length, block.length);
        System.arraycopy(block, 0, bytes, offset, count);
        return count;
      }
    };
  }

  private static void drain(InputStream in) throws IOException {
    in.transferTo(OutputStream.nullOutputStream());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsReadByItsMarkOrItsName(String charset) throws IOException {
    for (String text : List.of("Київ;0;12\n東京;12;0\n", "0 1\n1 0", "🚚,1,2\n".repeat(30_000))) {
      assertThat(text(named(source(text, charset), charset))).isEqualTo(text);
      assertThat(text(source("\uFEFF" + text, charset))).isEqualTo(text);
      assertThat(Sources.charset(source("\uFEFF" + text, charset)).name()).isEqualTo(charset);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Köln",
    "windows-1252, Genève Bogotá Tromsø São-Paulo",
    "windows-1252, Þórshöfn Ísafjörður Mývatn",
    "windows-1252, Forlì Cefalù Cirié",
    "windows-1251, Київ Львів Одеса Харків Дніпро Полтава",
    "KOI8-R, Москва Казань Самара Воронеж Саратов Владимир",
    "windows-1252, Reykjavík Ísafjörður Þórshöfn",
    "windows-1253, Αθήνα Θεσσαλονίκη Πάτρα Ηράκλειο Λάρισα Βόλος Ιωάννινα",
    "Shift_JIS, 東京 大阪 名古屋 さいたま 札幌 福岡 いわき つくば"
  })
  void aCodePageIsFoundFromTheNamesInATable(String charset, String names) throws IOException {
    String table = ";" + names.replace(' ', ';') + "\n" + names.replace(" ", ";120;45;3\n");
    assertThat(text(source(table, charset))).isEqualTo(table);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1254, İzmir Muğla Eskişehir Çankırı",
    "windows-1254, İZMİR SİVAS BURSA",
    "windows-1250, Přerov Děčín Plzeň"
  })
  void aWrongGuessKeepsTheNumbersAndNamesTheFlag(String charset, String names) throws IOException {
    String table = ";" + names.replace(' ', ';') + "\n" + names.replace(" ", ";120;45;3\n");
    Source source = source(table, charset);
    assertThat(text(source).replaceAll("[^\\d;\\n]", ""))
        .isEqualTo(table.replaceAll("[^\\d;\\n]", ""));
    assertThat(Sources.encodingNote(source)).contains("a guess; --encoding");
    assertThat(text(named(source, charset))).isEqualTo(table);
  }

  @Test
  void theFirstLetterOutsideAsciiMayComeAtAnyPlace() throws IOException {
    for (String charset : List.of("UTF-8", "windows-1252")) {
      for (int before : new int[] {0, 65_534, 65_535, 65_536, 131_071, 1_000_000}) {
        String text = "12,".repeat(before).substring(0, before) + "é,€" + ",7".repeat(40_000);
        assertThat(text(source(text, charset))).isEqualTo(text);
        assertThat(Sources.charset(source(text, charset)).name()).isEqualTo(charset);
      }
    }
  }

  @Test
  void aNamedEncodingOverridesTheGuessAndMustFit() throws IOException {
    Source source = source("Київ", "windows-1251");

    assertThat(text(Sources.withHints(source, Map.of("encoding", "cp1251")))).isEqualTo("Київ");
    assertThat(text(Sources.withHints(source("0 1 2", "UTF-16LE"), Map.of("encoding", "utf-16le"))))
        .isEqualTo("0 1 2");
    assertThatThrownBy(() -> text(Sources.withHints(source, Map.of("encoding", "utf-8"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is not valid UTF-8");
    assertThatThrownBy(() -> text(Sources.withHints(source, Map.of("encoding", "no such"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--encoding");
  }

  @Test
  void pastTheSampleTextIsUtf8OrRefused() throws IOException {
    String text = "12,".repeat(400_000) + "Málaga,7";
    assertThat(text(source(text, "UTF-8"))).isEqualTo(text);
    assertThatThrownBy(() -> text(source(text, "windows-1252")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not valid UTF-8; name the file's encoding with --encoding");
  }

  @Test
  void theHeadIsFullAndSpansGzipMembers() throws IOException {
    byte[] bytes =
        Bytes.concat(gzip("ab".getBytes(UTF_8)), gzip("cd".repeat(9000).getBytes(UTF_8)));
    Source pipe = Sources.of("t", new ByteArrayInputStream(bytes));
    assertThat(pipe.head()).hasSize(8192).startsWith("abcd");
    assertThat(text(pipe)).hasSize(18_002);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\0", " \r\n\t", "a"})
  void endlessFillerIsRefused(String pattern) {
    assertThatThrownBy(() -> drain(Sources.of("t", endless(pattern)).open()))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("16 MB");
  }

  @Test
  void aBombIsRefusedButALargePlainFileIsNot() throws IOException {
    long size = 5L << 28;
    assertThatThrownBy(
            () ->
                drain(
                    new LimitedInput(
                        "t", ByteStreams.limit(endless("1 "), size), () -> size / 1000, () -> {})))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("unzip it first");
    assertThat(
            new LimitedInput("t", ByteStreams.limit(endless("1 "), size), () -> size, () -> {})
                .transferTo(OutputStream.nullOutputStream()))
        .isEqualTo(size);
  }

  @Test
  void aPipeIsHeldOnlyAsFarAsItIsReadAndTheHeapAllows() {
    assertThat(Sources.of("t", endless("1 ")).head()).startsWith("1 1 ");
    assertThatThrownBy(() -> drain(new Replay("t", endless("1 "), 1 << 20).openStream()))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("-Xmx");
  }
}
