package org.nmtsp.core.io;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleDeserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.google.common.base.Throwables;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;

/**
 * Reads back the records that {@link Json} writes. An absent field is empty, false or 0 if its type
 * has such a value, and else a mistake. Fields that the record lacks are passed over.
 */
public final class JsonRecords {
  private static final JsonSetter.Value EMPTY_IF_ABSENT =
      JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY);

  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
          .withConfigOverride(List.class, list -> list.setSetterInfo(EMPTY_IF_ABSENT))
          .withConfigOverride(Map.class, map -> map.setSetterInfo(EMPTY_IF_ABSENT))
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .addModule(ownTypes())
          .build();

  private JsonRecords() {}

  /**
   * The record that a node holds.
   *
   * @throws JsonMappingException with the path to a value that does not fit, or that its record
   *     refuses
   */
  public static <T> T read(JsonNode json, Class<T> type) throws JsonMappingException {
    try {
      return MAPPER.treeToValue(json, type);
    } catch (JsonProcessingException e) {
      Throwables.throwIfInstanceOf(e, JsonMappingException.class);
      throw new JsonMappingException(null, e.getOriginalMessage(), e);
    }
  }

  private static SimpleModule ownTypes() {
    SimpleModule module = new SimpleModule();
    module.setDeserializers(
        new SimpleDeserializers() {
          private static final long serialVersionUID = 1;

          @Override
          public @Nullable JsonDeserializer<?> findBeanDeserializer(
              JavaType type, DeserializationConfig config, BeanDescription bean)
              throws JsonMappingException {
            return type.hasRawClass(Optional.class)
                ? optional(type.containedType(0))
                : super.findBeanDeserializer(type, config, bean);
          }
        });
    // Jackson would cut the decimals off a number that is not whole.
    return module
        .addDeserializer(Integer.class, from(BigDecimal.class, BigDecimal::intValueExact))
        .addDeserializer(Ratio.class, from(BigDecimal.class, Ratio::new))
        .addDeserializer(Tour.class, from(int[].class, JsonRecords::tour));
  }

  private static Tour tour(int[] oneBased) {
    return Tour.of(Arrays.stream(oneBased).map(v -> v - 1).toArray());
  }

  private static <S, T> JsonDeserializer<T> from(Class<S> written, Function<S, T> conversion) {
    return new StdDeserializer<>(written) {
      private static final long serialVersionUID = 1;

      @Override
      public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
        return conversion.apply(context.readValue(in, written));
      }
    };
  }

  private static JsonDeserializer<Optional<?>> optional(JavaType content) {
    return new JsonDeserializer<>() {
      @Override
      public Optional<?> deserialize(JsonParser in, DeserializationContext context)
          throws IOException {
        return Optional.of(context.readValue(in, content));
      }

      @Override
      public Optional<?> getNullValue(DeserializationContext context) {
        return Optional.empty();
      }
    };
  }
}
