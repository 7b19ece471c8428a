package org.alankar.ingest.http;

import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a request. What cannot be read is refused with the field's name. */
public final class Fields {
  private static final int MAX_NAME_CHARACTERS = 200;
  private static final int MAX_TEXT_CHARACTERS = 4000;
  private static final Pattern UUID_FORM =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+\\.[^@\\s]+");
  private static final Pattern UNSTORABLE = Pattern.compile("[\\p{Cntrl}\\p{Cs}&&[^\t\r\n]]");

  private Fields() {}

  /** A short text that must be there. Two spellings of the same letters become one. */
  public static String name(String field, @Nullable String value) {
    String name = text(field, value, MAX_NAME_CHARACTERS);
    if (name.isEmpty()) {
      throw Refusal.badRequest("The field " + field + " is missing or empty.");
    }
    return name;
  }

  public static @Nullable String optionalName(String field, @Nullable String value) {
    return value == null || value.isBlank() ? null : name(field, value);
  }

  public static @Nullable String optionalEmail(String field, @Nullable String value) {
    String address = optionalName(field, value);
    if (address != null && !EMAIL.matcher(address).matches()) {
      throw Refusal.badRequest("The field " + field + " is not an e-mail address: " + address);
    }
    return address;
  }

  /** A longer text; empty where it is absent. */
  public static String text(String field, @Nullable String value) {
    return text(field, value, MAX_TEXT_CHARACTERS);
  }

  private static String text(String field, @Nullable String value, int maxCharacters) {
    String text = value == null ? "" : Normalizer.normalize(value.strip(), Normalizer.Form.NFC);
    if (text.codePointCount(0, text.length()) > maxCharacters) {
      throw Refusal.badRequest(
          "The field " + field + " is longer than the limit of " + maxCharacters + " characters.");
    }
    if (UNSTORABLE.matcher(text).find()) {
      throw Refusal.badRequest("The field " + field + " holds a control character.");
    }
    return text;
  }

  /** A JSON body that must be there. */
  public static <T> T body(@Nullable T body) {
    if (body == null) {
      throw Refusal.badRequest("The body is not the JSON object that this address takes.");
    }
    return body;
  }

  /** An id in a path: one that is not well formed names nothing. */
  public static UUID id(String what, String value) {
    return asId(value).orElseThrow(() -> Refusal.notFound(what));
  }

  public static Optional<UUID> asId(String value) {
    return UUID_FORM.matcher(value).matches()
        ? Optional.of(UUID.fromString(value))
        : Optional.empty();
  }

  public static <E extends Enum<E>> Optional<E> choice(
      String field, @Nullable String value, Class<E> type) {
    if (value == null || value.isBlank()) {
      return Optional.empty();
    }
    E[] choices = type.getEnumConstants();
    for (E choice : choices) {
      if (choice.name().equalsIgnoreCase(value.strip())) {
        return Optional.of(choice);
      }
    }
    String known = Arrays.stream(choices).map(Fields::label).collect(Collectors.joining(", "));
    throw Refusal.badRequest("The field " + field + " must be one of: " + known + ".");
  }

  public static Optional<Boolean> flag(String field, @Nullable String value) {
    return choice(field, value, Flag.class).map(Flag.TRUE::equals);
  }

  public static long number(
      String field, @Nullable String value, long absent, long least, long most) {
    try {
      long number = value == null || value.isBlank() ? absent : Long.parseLong(value.strip());
      if (number >= least && number <= most) {
        return number;
      }
    } catch (NumberFormatException e) {
      // Refused below, like one out of range.
    }
    throw Refusal.badRequest(
        "The field " + field + " must be a whole number from " + least + " to " + most + ".");
  }

  /** An ISO 8601 time with its offset, or a date, which stands for its start in UTC. */
  public static Optional<Instant> time(String field, @Nullable String value) {
    if (value == null || value.isBlank()) {
      return Optional.empty();
    }
    // A plus sign that was not escaped in a query arrives as a space.
    String text = value.strip().replace(' ', '+');
    try {
      OffsetDateTime time =
          text.contains("T")
              ? OffsetDateTime.parse(text)
              : LocalDate.parse(text).atStartOfDay().atOffset(ZoneOffset.UTC);
      if (time.getYear() >= 1 && time.getYear() <= 9999) {
        return Optional.of(time.toInstant());
      }
    } catch (DateTimeParseException e) {
      // Refused below, like one out of range.
    }
    throw Refusal.badRequest(
        "The field " + field + " must be a time such as 2030-01-31T18:00:00Z, or a date.");
  }

  /** An enum constant as the API spells it. */
  public static String label(Enum<?> constant) {
    return label(constant.name());
  }

  public static String label(String constantName) {
    return constantName.toLowerCase(Locale.ROOT);
  }

  private enum Flag {
    TRUE,
    FALSE
  }
}
