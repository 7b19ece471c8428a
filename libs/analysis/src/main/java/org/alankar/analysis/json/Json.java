package org.alankar.analysis.json;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Writes a record as its components, and nothing else. Names and enum constants are snake_case, and
 * a name ending in {@code Seconds} ends in {@code _s}: {@code startSeconds} is {@code start_s}.
 */
public final class Json {
  private static final int DECIMALS = 4;

  private Json() {}

  /** Keeps every digit, and refuses names it does not know. For settings, models and messages. */
  public static ObjectMapper exact() {
    return Exact.MAPPER;
  }

  /** One line for people and their programs: four decimals, and null for a NaN or an infinity. */
  public static String rounded(Object value) {
    return write(Rounded.MAPPER, value);
  }

  /** One line with every digit. */
  public static String write(Object value) {
    return write(Exact.MAPPER, value);
  }

  /** A builder with the dialect set, for a mapper that needs more modules. */
  public static JsonMapper.Builder builder() {
    return JsonMapper.builder()
        .propertyNamingStrategy(new Names())
        .enumNamingStrategy(EnumNamingStrategies.SNAKE_CASE)
        .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
        .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
        .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
        .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
        .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  }

  private static String write(ObjectMapper mapper, Object value) {
    try {
      return mapper.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Exact {
    static final ObjectMapper MAPPER = builder().build();
  }

  private static final class Rounded {
    static final ObjectMapper MAPPER =
        builder()
            .addModule(
                new SimpleModule()
                    .addSerializer(Double.class, new Rounding())
                    .addSerializer(double.class, new Rounding()))
            .build();
  }

  private static final class Rounding extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator out, SerializerProvider unused)
        throws IOException {
      if (Double.isFinite(value)) {
        BigDecimal rounded = new BigDecimal(value).setScale(DECIMALS, RoundingMode.HALF_EVEN);
        out.writeNumber(rounded.stripTrailingZeros().toPlainString());
      } else {
        out.writeNull();
      }
    }
  }

  private static final class Names extends PropertyNamingStrategies.SnakeCaseStrategy {
    private static final long serialVersionUID = 1;

    @Override
    public String translate(String name) {
      String snake = super.translate(name);
      return snake.endsWith("_seconds") ? snake.substring(0, snake.length() - 6) : snake;
    }
  }
}
