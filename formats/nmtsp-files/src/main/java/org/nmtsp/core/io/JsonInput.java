package org.nmtsp.core.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.spi.Source;

/** Parses JSON within stated limits, and words the parser's complaints for a user. */
public final class JsonInput {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_NUMBER = 1000;
  private static final int MAX_STRING = 1_000_000;
  private static final int MAX_KEY = 10_000;

  /** The most characters that are held in memory as a tree. A matrix is streamed instead. */
  public static final int MAX_TREE = 32_000_000;

  private static final Pattern JACKSON_ADVICE =
      Pattern.compile(
          "(?s)( \\(for |: enable `| \\(not recognized as| \\(start marker|, from `).*");

  private JsonInput() {}

  /** A walk over the tokens of a document. */
  @FunctionalInterface
  public interface Pass<T> {
    T over(JsonParser parser) throws IOException;
  }

  /** A whole document of modest size, with exact decimals. */
  public static JsonNode tree(Source source) {
    return parse(
        source,
        MAX_TREE,
        parser -> {
          JsonNode tree =
              exactTree(parser)
                  .orElseThrow(
                      () ->
                          InputException.at(
                              source.name(), line(parser), "a number is out of range"));
          requireEnd(source.name(), parser);
          return tree;
        });
  }

  private static Optional<JsonNode> exactTree(JsonParser parser) throws IOException {
    try {
      return Optional.<JsonNode>of(
              new ObjectMapper()
                  .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                  .readTree(parser))
          .filter(JsonInput::isInRange);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  /** Whether every number is safe to print and to compute with, as 1e999999999 is not. */
  public static boolean isInRange(JsonNode node) {
    return node.isBigDecimal()
        ? Math.abs((long) node.decimalValue().scale()) <= MAX_NUMBER
        : !node.isFloatingPointNumber() && node.valueStream().allMatch(JsonInput::isInRange);
  }

  public static <T> T stream(Source source, Pass<T> pass) {
    return parse(source, -1, pass);
  }

  private static void requireEnd(String name, JsonParser parser) throws IOException {
    if (parser.nextToken() != null) {
      throw moreFollows(name, parser);
    }
  }

  /** The error for a parser that is at a token after the document. */
  public static InputException moreFollows(String name, JsonParser parser) {
    return InputException.at(
        name, line(parser), "not valid JSON: more follows the end of the document");
  }

  public static int line(JsonParser parser) {
    return parser.currentTokenLocation().getLineNr();
  }

  /** Runs a pass from the first token on. */
  private static <T> T parse(Source source, long maxLength, Pass<T> pass) {
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxNumberLength(MAX_NUMBER)
                    .maxStringLength(MAX_STRING)
                    .maxNameLength(MAX_KEY)
                    .maxDocumentLength(maxLength)
                    .build())
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // Python writes NaN and Infinity, which are then refused by row and column.
            .enable(
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();
    try (JsonParser parser = factory.createParser(withoutSeparators(Sources.text(source)))) {
      try {
        if (parser.nextToken() == null) {
          throw new InputException(source.name() + ": the file is empty");
        }
        return pass.over(parser);
      } catch (JsonProcessingException e) {
        throw refusal(source.name(), parser, e);
      }
    } catch (IOException e) {
      throw Sources.unreadable(source.name(), e);
    }
  }

  private static NmtspException refusal(String name, JsonParser parser, JsonProcessingException e) {
    int line = parser.currentLocation().getLineNr();
    String cause = JACKSON_ADVICE.matcher(e.getOriginalMessage()).replaceFirst("");
    if (e instanceof StreamConstraintsException) {
      return new LimitException(name + ":" + line + ": past a limit on JSON: " + cause + ")");
    }
    return InputException.at(
        name,
        line,
        "not valid JSON: "
            + (e instanceof JsonEOFException ? "it is cut short" : cause)
            + ", at character "
            + parser.currentLocation().getColumnNr());
  }

  /** RFC 7464 starts each text with a record separator, which valid JSON holds nowhere else. */
  private static Reader withoutSeparators(Reader text) {
    return new FilterReader(text) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        for (int i = offset; i < offset + count; i++) {
          buffer[i] = buffer[i] == '\u001e' ? ' ' : buffer[i];
        }
        return count;
      }
    };
  }
}
