package org.nmtsp.core.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;

/**
 * Writes records, maps, lists and numbers as JSON. The streaming API alone starts far faster than a
 * mapper.
 */
public final class Json {
  /** The version of every JSON document that the commands print. */
  public static final int FORMAT_VERSION = 1;

  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN).build();

  private Json() {}

  /** An object with the format's version, to which the other fields are added in order. */
  public static Map<String, Object> document() {
    return object("formatVersion", FORMAT_VERSION);
  }

  /** An object from alternating names and values. It keeps its order, and can take more. */
  public static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }

  /** Vertices as users number them. */
  public static List<Integer> vertices(int... zeroBased) {
    return Arrays.stream(zeroBased).mapToObj(v -> v + 1).toList();
  }

  /** The labels in input order, if the instance has any. */
  public static Optional<List<String>> labels(Instance instance) {
    return labels(instance, IntStream.range(0, instance.labels().size()).toArray());
  }

  public static Optional<List<String>> labels(Instance instance, int[] vertices) {
    return instance.labels().isEmpty()
        ? Optional.empty()
        : Optional.of(Arrays.stream(vertices).mapToObj(instance::label).toList());
  }

  /**
   * The text of a value. An empty Optional is null, a record has its components as fields, a tour
   * counts from 1, and a double is a time that is rounded to milliseconds.
   */
  public static String text(Object value) {
    return text(value, 3, JsonGenerator::useDefaultPrettyPrinter) + "\n";
  }

  /** The same on one line. */
  public static String line(Object value) {
    return text(value, 3, out -> out) + "\n";
  }

  /** The same without the line's end, and with times in microseconds. */
  public static String precise(Object value) {
    return text(value, 6, out -> out);
  }

  private static String text(Object value, int decimals, UnaryOperator<JsonGenerator> style) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(style.apply(out), value, decimals);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator out, @Nullable Object value, int decimals)
      throws IOException, ReflectiveOperationException {
    if (value instanceof Optional<?> optional) {
      write(out, optional.orElse(null), decimals);
    } else if (value instanceof Tour tour) {
      write(out, vertices(tour.toArray()), decimals);
    } else if (value instanceof Ratio ratio) {
      out.writeNumber(ratio.value());
    } else if (value instanceof Double seconds) {
      out.writeNumber(BigDecimal.valueOf(seconds).setScale(decimals, RoundingMode.HALF_UP));
    } else if (value instanceof Record record) {
      out.writeStartObject();
      for (RecordComponent field : record.getClass().getRecordComponents()) {
        out.writeFieldName(field.getName());
        write(out, field.getAccessor().invoke(record), decimals);
      }
      out.writeEndObject();
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        out.writeFieldName(field.getKey().toString());
        write(out, field.getValue(), decimals);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(out, item, decimals);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value instanceof Enum<?> constant ? constant.toString() : value);
    }
  }
}
