package org.nmtsp.core.io.tsplib;

import com.google.common.base.Enums;
import com.google.common.base.Joiner;
import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.points.PointGraph;

/** The lines of a TSPLIB instance that say how to read its sections. They may stand anywhere. */
final class Header {
  private static final String EXPLICIT = "EXPLICIT";

  String name;
  String type = "TSP";
  int n;
  boolean explicit;
  @Nullable Distance distance;
  @Nullable WeightFormat layout;
  EdgeData.@Nullable Format edgeFormat;
  int dimensions = 2;

  /** LKH's factor on distances before they are rounded, or 0 if there is none. */
  int scale;

  private final Source source;
  private boolean lookedAhead;

  Header(Source source) {
    this.source = source;
    name = source.name().replaceFirst(".*[/\\\\]", "").replaceFirst("(?i)(\\.a?tsp)?(\\.gz)?$", "");
  }

  /** Reads the line of the present keyword, and returns false if that is no header line. */
  boolean read(Tokens tokens) throws IOException {
    String keyword = tokens.keyword();
    switch (keyword) {
      case "NAME" -> name = Objects.requireNonNullElse(Strings.emptyToNull(tokens.value()), name);
      case "DISPLAY_DATA_TYPE", "OPTIMUM", "BEST_KNOWN" -> tokens.value();
      case "NODE_COORD_TYPE" -> dimensions = word(tokens).equals("THREED_COORDS") ? 3 : 2;
      case "TYPE" -> type = word(tokens);
      case "DIMENSION" -> n = dimension(tokens);
      case "SCALE" -> scale = scale(tokens);
      case "EDGE_WEIGHT_TYPE" -> {
        distance = constant(Distance.class, tokens, EXPLICIT);
        explicit = distance == null;
      }
      case "EDGE_WEIGHT_FORMAT" -> layout = constant(WeightFormat.class, tokens, "FUNCTION");
      case "EDGE_DATA_FORMAT" -> edgeFormat = constant(EdgeData.Format.class, tokens, "NONE");
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Unless the section at hand has all that it needs, reads the lines that come after it. */
  void complete(boolean enough) throws IOException {
    if (lookedAhead || (enough && n > 0)) {
      return;
    }
    lookedAhead = true;
    try (Tokens tokens = new Tokens(source)) {
      while (tokens.next()) {
        if (tokens.isNumber() || tokens.keyword().endsWith("_SECTION")) {
          continue;
        }
        if (tokens.keyword().equals("EOF")) {
          return;
        }
        if (!read(tokens)) {
          tokens.value();
        }
      }
    }
  }

  private static String word(Tokens tokens) throws IOException {
    return tokens.value().replaceFirst("(?s)[\\s(].*", "").toUpperCase(Locale.ROOT);
  }

  private static int dimension(Tokens tokens) throws IOException {
    String value = tokens.value();
    if (!value.matches("0*[1-9]\\d*")) {
      throw tokens.error("DIMENSION must be a positive whole number, not '" + value + "'");
    }
    return PointGraph.checkSize(
        tokens.place(), new BigInteger(value).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue());
  }

  private static int scale(Tokens tokens) throws IOException {
    String value = tokens.value();
    Integer factor = Ints.tryParse(value);
    if (factor == null || factor < 1) {
      throw tokens.error("SCALE must be a positive whole number, not '" + value + "'");
    }
    return factor;
  }

  /** The constant that the line names, or null for the one other word that it may have. */
  private static <E extends Enum<E>> @Nullable E constant(
      Class<E> type, Tokens tokens, String other) throws IOException {
    String keyword = tokens.keyword();
    String value = word(tokens);
    E constant = Enums.getIfPresent(type, value).orNull();
    if (constant == null && !value.equals(other)) {
      throw tokens.error(
          "%s '%s' is not supported; the valid ones are %s, %s"
              .formatted(keyword, value, other, Joiner.on(", ").join(type.getEnumConstants())));
    }
    return constant;
  }
}
