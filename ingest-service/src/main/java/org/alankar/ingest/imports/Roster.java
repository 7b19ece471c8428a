package org.alankar.ingest.imports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.tables.Header;
import org.alankar.analysis.tables.Row;
import org.alankar.analysis.tables.Table;
import org.alankar.analysis.tables.TableReader;
import org.alankar.analysis.tables.TextFile;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A list of singers from a spreadsheet: its good rows, and what is wrong with each of the others.
 */
record Roster(List<Entry> entries, List<Remark> problems) {
  static final Roster NONE = new Roster(List.of(), List.of());

  private static final String[] NAME = {
    "name",
    "full name",
    "singer",
    "singer name",
    "candidate",
    "candidate name",
    "student",
    "student name",
    "participant",
    "नाम"
  };
  private static final String[] FIRST_NAME = {"first name", "given name", "forename"};
  private static final String[] LAST_NAME = {"last name", "family name", "surname"};
  private static final String[] ID = {
    "id",
    "code",
    "singer id",
    "entry id",
    "entry number",
    "entry no",
    "roll number",
    "roll no",
    "registration number",
    "candidate number",
    "student id"
  };
  private static final String[] EMAIL = {"email", "email address", "email id", "mail"};
  private static final String[] FILE = {"file", "file name", "recording", "audio", "take"};
  private static final String[] VOICE = {"voice", "version"};
  private static final String[] COLUMNS =
      Stream.of(NAME, FIRST_NAME, LAST_NAME, ID, EMAIL, FILE, VOICE)
          .flatMap(Stream::of)
          .toArray(String[]::new);

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  /** Excel's plain CSV has a question mark for each letter of Devanagari. */
  private static final Pattern LOST_LETTERS = Pattern.compile("\\?\\?|\\x{FFFD}");

  private static final Pattern WHOLE_NUMBER = Pattern.compile("^(\\d+)\\.0$");
  private static final Pattern ROUNDED_NUMBER = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");
  private static final Pattern CELL_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");

  /**
   * One good row.
   *
   * @param code the id, or the name where the row has none
   */
  record Entry(
      int row,
      String code,
      String name,
      @Nullable String email,
      @Nullable String file,
      @Nullable String voice) {
    boolean hasId() {
      return !code.equals(name);
    }

    Entry withCode(String other) {
      return new Entry(row, other, name, email, file, voice);
    }
  }

  /** Reads CSV or XLSX, whatever the file is called. */
  static Roster read(Path file) throws IOException {
    byte[] content = Files.readAllBytes(file);
    boolean isZip = content.length > 2 && content[0] == 'P' && content[1] == 'K' && content[2] == 3;
    try {
      return isZip
          ? WorkbookFile.firstReadable(file, Roster::parse)
          : parse(TextFile.decode(content));
    } catch (BadInputException e) {
      throw Refusal.badRequest("The roster cannot be used. " + e.getMessage());
    }
  }

  private static Roster parse(String text) throws BadInputException {
    TableReader table = new TableReader(text, COLUMNS);
    if (table.separator() == ' ') {
      // A list of names alone: its spaces separate nothing.
      table = new TableReader("sep=\t\n" + text, COLUMNS);
      return parse(table, -1);
    }
    return parse(table, 0);
  }

  private static Roster parse(TableReader table, int rowShift) throws BadInputException {
    Columns columns = new Columns(table.header());
    Roster roster = new Roster(new ArrayList<>(), new ArrayList<>());
    Map<String, Entry> byCode = new HashMap<>();
    int rows = 0;
    for (Row row = table.next(); row != null; row = table.next()) {
      if (++rows > Table.MAX_ROWS) {
        throw new BadInputException(
            String.format(Locale.ROOT, "It is longer than the limit of %,d rows.", Table.MAX_ROWS));
      }
      try {
        if (table.separator() == ',' && row.cells().size() > table.header().names().size()) {
          throw Refusal.badRequest(
              "It has more cells than the header. Put a name with a comma in quotes.");
        }
        Entry entry = columns.entryOf(row, row.line() + rowShift);
        requireNoRepeat(entry, byCode.putIfAbsent(entry.code(), entry));
        roster.entries.add(entry);
      } catch (Refusal bad) {
        roster.problems.add(Remark.onRow(row.line() + rowShift, bad.detail()));
      }
    }
    return roster;
  }

  /** A singer with an id may have a row for each of several files. */
  private static void requireNoRepeat(Entry entry, @Nullable Entry earlier) {
    if (earlier == null) {
      return;
    }
    if (!entry.hasId()) {
      throw Refusal.badRequest(
          "Row "
              + earlier.row()
              + " has the same name. Give namesakes different ids, in a column named id.");
    }
    if (!entry.name().equals(earlier.name()) || Objects.equals(entry.file(), earlier.file())) {
      throw Refusal.badRequest("Row " + earlier.row() + " has the same id, " + entry.code() + ".");
    }
  }

  private static final class Columns {
    private final OptionalInt name;
    private final OptionalInt lastName;
    private final OptionalInt id;
    private final OptionalInt email;
    private final OptionalInt file;
    private final OptionalInt voice;

    Columns(Header header) throws BadInputException {
      boolean inParts = header.find(NAME).isEmpty() && header.find(FIRST_NAME).isPresent();
      name = OptionalInt.of(header.column(inParts ? FIRST_NAME : NAME));
      lastName = inParts ? header.find(LAST_NAME) : OptionalInt.empty();
      id = header.find(ID);
      email = header.find(EMAIL);
      file = header.find(FILE);
      voice = header.find(VOICE);
    }

    Entry entryOf(Row row, int number) {
      String fullName = Fields.name("name", cell(row, name) + " " + cell(row, lastName));
      if (fullName.codePoints().noneMatch(Character::isLetterOrDigit)) {
        throw Refusal.badRequest("The name " + fullName + " has no letter or digit.");
      }
      return new Entry(
          number,
          Objects.requireNonNullElse(Fields.optionalName("id", cell(row, id)), fullName),
          fullName,
          Fields.optionalEmail("email", cell(row, email)),
          Fields.optionalName("file", cell(row, file)),
          Fields.optionalName("voice", cell(row, voice)));
    }

    private static String cell(Row row, OptionalInt column) {
      String text =
          column.isEmpty()
              ? ""
              : SPACES.matcher(row.text(column.getAsInt())).replaceAll(" ").strip();
      if (CELL_ERROR.matcher(text).matches()) {
        throw Refusal.badRequest("A cell holds the spreadsheet error " + text + ".");
      }
      if (ROUNDED_NUMBER.matcher(text).matches()) {
        throw Refusal.badRequest(
            "The spreadsheet rounded a long number to " + text + ". Save the file as XLSX.");
      }
      if (LOST_LETTERS.matcher(text).find()) {
        throw Refusal.badRequest(
            "Letters were lost when the file was saved. Save it as XLSX, or as CSV in UTF-8.");
      }
      return WHOLE_NUMBER.matcher(text).replaceFirst("$1");
    }
  }
}
