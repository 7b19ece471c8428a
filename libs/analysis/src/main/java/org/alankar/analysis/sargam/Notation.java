package org.alankar.analysis.sargam;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an expected sequence: letters, spelt-out syllables, or the name of a thaat. */
final class Notation {
  private static final int MOST_NOTES = 1000;
  private static final int MOST_CHARACTERS = 30 * MOST_NOTES;
  private static final int LONGEST_QUOTE = 20;

  /** Bhatkhande's ten, with their other usual names and spellings. */
  private static final Map<String, String> THAATS =
      Map.ofEntries(
          entry("bilaa?[vw]al", "SRGmPDN"),
          entry("kalyaa?n|yaman", "SRGMPDN"),
          entry("khamm?aa?j", "SRGmPDn"),
          entry("bhairav", "SrGmPdN"),
          entry("p(u|oo)rvi", "SrGMPdN"),
          entry("mar[vw]a", "SrGMPDN"),
          entry("kaa?fi", "SRgmPDn"),
          entry("aa?sa[vw]ari", "SRgmPdn"),
          entry("bhairavi", "SrgmPdn"),
          entry("todi", "SrgMPdN"));

  /** In the order of {@link Swara#LETTERS}, with each syllable at its shuddha place. */
  private static final List<String> SYLLABLES =
      List.of(
          "saa?|सा?",
          "",
          "r[ei]|रे",
          "",
          "gaa?|गा?",
          "maa?|मा?",
          "",
          "paa?|पा?",
          "",
          "dh?aa?|धा?",
          "",
          "n(i|ee)|न[िी]");

  private static final Pattern WORD = Pattern.compile("[^\\s\\h,;|/()\\-–—।\\uFEFF]+");
  private static final String LOWER = "._\u0323";
  private static final String UPPER = "'’‘′`´^\u0307\u0902";
  private static final Pattern MARKED =
      Pattern.compile("([._]*)(.+?)([" + LOWER + UPPER + "\"”]*)");
  private static final Pattern LETTER =
      Pattern.compile("([._]*)([" + Swara.LETTERS + "sp])([\u0323" + UPPER + "\"”]*(?:[._]+$)?)");

  private final String text;
  private final List<Swara> swaras = new ArrayList<>();
  private boolean hasOctaves;

  // What the words since the last swara have said of the next.
  private @Nullable Integer alteration;
  private int octave;
  private boolean isWaiting;

  /** Whether syllables after the first start with a capital; null until there is one. */
  private @Nullable Boolean capitals;

  private Notation(String text) {
    this.text = text;
  }

  /** Throws IllegalArgumentException, with a message that points at what cannot be read. */
  static Exercise parse(String text) {
    if (text.length() > MOST_CHARACTERS) {
      throw tooLong();
    }
    String name = text.toLowerCase(Locale.ROOT).replaceAll("\\b(thaa?t|raa?ga?)\\b", "").strip();
    for (Map.Entry<String, String> thaat : THAATS.entrySet()) {
      if (name.matches(thaat.getKey())) {
        return Exercise.scale(new Notation(thaat.getValue() + "S'").read());
      }
    }
    Notation notation = new Notation(text);
    List<Swara> swaras = notation.read();
    return new Exercise(List.of(swaras), notation.hasOctaves);
  }

  /** Such as {@code at character 7, "X"}. */
  static String place(String text, int from, int to) {
    String quoted = text.substring(from, Math.min(to, from + LONGEST_QUOTE));
    return "at character " + (from + 1) + ", \"" + quoted.replaceAll("\\p{C}", "?") + "\"";
  }

  private List<Swara> read() {
    Matcher word = WORD.matcher(text);
    int lastStart = 0;
    while (word.find()) {
      lastStart = word.start();
      String plain = Normalizer.normalize(word.group(), Normalizer.Form.NFD);
      if (!readQualifier(plain) && !readSyllable(plain, word) && !readLetters(plain, word)) {
        throw refusal(
            word.start(),
            word.end(),
            "Write swaras (S r R g G m M P d D n N, or Sa, komal Re, tivra Ma), with ' after an"
                + " upper note and . before a lower one, or only the name of a thaat");
      }
    }
    if (isWaiting || swaras.isEmpty()) {
      throw refusal(lastStart, text.length(), "A swara must follow");
    }
    return List.copyOf(swaras);
  }

  private boolean readQualifier(String word) {
    switch (word.toLowerCase(Locale.ROOT)) {
      case "komal", "कोमल" -> alteration = -1;
      case "tivra", "teevra", "tivr", "तीव्र" -> alteration = 1;
      case "shuddha", "shuddh", "shudh", "शुद्ध" -> alteration = 0;
      case "upper", "taar", "tar", "तार" -> octave = 1;
      case "lower", "mandra", "मंद्र" -> octave = -1;
      default -> {
        return false;
      }
    }
    isWaiting = true;
    return true;
  }

  private boolean readSyllable(String word, Matcher at) {
    Matcher marked = MARKED.matcher(word);
    if (!marked.matches()) {
      return false;
    }
    String syllable = marked.group(2);
    for (int degree = 0; degree < SYLLABLES.size(); degree++) {
      if (syllable.toLowerCase(Locale.ROOT).matches(SYLLABLES.get(degree))) {
        checkCapitals(syllable, at);
        add(degree, marked.group(1) + marked.group(3), at);
        return true;
      }
    }
    return false;
  }

  /** Some write "re" for komal Re and "ma" for shuddha Ma, and others do not: we do not guess. */
  private void checkCapitals(String syllable, Matcher at) {
    if (swaras.isEmpty() || alteration != null || syllable.charAt(0) > 'z') {
      return;
    }
    boolean capital = Character.isUpperCase(syllable.charAt(0));
    if (capitals != null && capitals != capital) {
      throw refusal(
          at.start(),
          at.end(),
          "Some syllables have a capital and some do not. Write them all alike, with komal or"
              + " tivra before those that need it");
    }
    capitals = capital;
  }

  /** One letter or several run together, such as SRGm. */
  private boolean readLetters(String word, Matcher at) {
    Matcher letter = LETTER.matcher(word);
    for (int from = 0; from < word.length(); from = letter.end()) {
      if (!letter.region(from, word.length()).lookingAt()) {
        return false;
      }
      String name = letter.group(2).replace('s', 'S').replace('p', 'P');
      if (alteration != null) {
        name = name.equalsIgnoreCase("m") ? "m" : name.toUpperCase(Locale.ROOT);
      }
      add(Swara.LETTERS.indexOf(name), letter.group(1) + letter.group(3), at);
    }
    return true;
  }

  private void add(int degree, String marks, Matcher at) {
    int change = alteration == null ? 0 : alteration;
    SwaraResult.Variant wanted = change < 0 ? SwaraResult.Variant.KOMAL : SwaraResult.Variant.TIVRA;
    if (change != 0 && new Swara(degree + change).variant() != wanted) {
      throw refusal(
          at.start(), at.end(), "Only Re, Ga, Dha and Ni can be komal, and only Ma tivra");
    }
    for (int i = 0; i < marks.length(); i++) {
      char mark = marks.charAt(i);
      octave += LOWER.indexOf(mark) >= 0 ? -1 : UPPER.indexOf(mark) >= 0 ? 1 : 2;
    }
    if (Math.abs(octave) > 2) {
      throw refusal(at.start(), at.end(), "A swara can be at most two octaves up or down");
    }
    if (swaras.size() == MOST_NOTES) {
      throw tooLong();
    }
    swaras.add(new Swara(degree + change + Swara.PER_OCTAVE * octave));
    hasOctaves |= octave != 0;
    alteration = null;
    octave = 0;
    isWaiting = false;
  }

  private IllegalArgumentException refusal(int from, int to, String advice) {
    return new IllegalArgumentException(
        "The expected sequence cannot be read "
            + place(text, from, to)
            + (swaras.isEmpty() ? "" : ", after note " + swaras.size())
            + ". "
            + advice
            + ".");
  }

  private static IllegalArgumentException tooLong() {
    return new IllegalArgumentException(
        "The expected sequence can have at most " + MOST_NOTES + " notes.");
  }
}
