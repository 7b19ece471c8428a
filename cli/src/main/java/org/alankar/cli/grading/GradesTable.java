package org.alankar.cli.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.grading.GradingModel;
import org.alankar.analysis.tables.Row;
import org.alankar.analysis.tables.Table;
import org.alankar.cli.batch.JurySheet;

/** Reads judges' grades from a table with a column for each judge, or a row for each grade. */
final class GradesTable {
  private static final String[] TAKE = {"take", "file", "take_id", "singer", "id", "name"};
  private static final Set<String> MISSING =
      Set.of("", "-", "?", "na", "n/a", "#n/a", "nan", "null");

  /** The ends of the scale that the judges used. */
  record Scale(double worst, double best) {
    static final Scale JURY = new Scale(GradingModel.LOWEST_GRADE, GradingModel.HIGHEST_GRADE);
  }

  private final Table table;
  private final Scale scale;
  private final int take;
  private final Map<String, Map<String, Double>> grades = new LinkedHashMap<>();
  private final Map<List<String>, Integer> lines = new HashMap<>();

  private GradesTable(Table table, Scale scale) throws BadInputException {
    this.table = table;
    this.scale = scale;
    take = table.column(TAKE);
  }

  /**
   * Grades from 1 to 4, by take as the table names it, and then by judge.
   *
   * @param judges those to read; empty for all
   */
  static Map<String, Map<String, Double>> read(byte[] content, List<String> judges, Scale scale)
      throws BadInputException {
    GradesTable file = new GradesTable(JurySheet.read(content, TAKE), scale);
    OptionalInt judge = file.table.find("judge", "rater");
    OptionalInt grade = file.table.find("grade", "rating", "score");
    if (judge.isPresent() && grade.isPresent()) {
      file.readByRow(judge.getAsInt(), grade.getAsInt(), judges);
    } else {
      file.readByColumn(judges);
    }
    return file.grades;
  }

  private void readByRow(int judge, int grade, List<String> judges) throws BadInputException {
    for (String wanted : judges) {
      if (table.rows().stream()
          .noneMatch(row -> JurySheet.key(row.text(judge)).equals(JurySheet.key(wanted)))) {
        throw new BadInputException("No row is by the judge " + wanted + ".");
      }
    }
    Map<String, String> spellings = new HashMap<>();
    for (Row row : table.rows()) {
      String key = JurySheet.key(row.text(judge));
      if (judges.isEmpty() || judges.stream().map(JurySheet::key).anyMatch(key::equals)) {
        add(row, spellings.computeIfAbsent(key, unused -> row.text(judge)), grade);
      }
    }
  }

  private void readByColumn(List<String> judges) throws BadInputException {
    List<Integer> columns = new ArrayList<>();
    for (String judge : judges) {
      columns.add(table.column(judge));
    }
    for (int column : judges.isEmpty() ? judgesColumns() : columns) {
      String name = table.header().names().get(column);
      table.find(name); // Refuses two judges of one name.
      for (Row row : table.rows()) {
        add(row, name, column);
      }
    }
  }

  private List<Integer> judgesColumns() throws BadInputException {
    List<String> names = table.header().names();
    List<Integer> own = new ArrayList<>();
    List<Integer> derived = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      if (column != take
          && !name.isEmpty()
          && !JurySheet.isCounting(name)
          && holdsNumbers(column)) {
        (JurySheet.isDerived(name) ? derived : own).add(column);
      }
    }
    if (own.isEmpty() && derived.size() != 1) {
      throw new BadInputException("No column holds a judge's grades. Name one with --judges.");
    }
    return own.isEmpty() ? derived : own;
  }

  /** A slip of the keyboard does not turn a column of numbers into one of words. */
  private boolean holdsNumbers(int column) {
    List<Row> given = table.rows().stream().filter(row -> !isMissing(row, column)).toList();
    return 2 * given.stream().filter(row -> row.isNumber(column)).count() > given.size();
  }

  private void add(Row row, String judge, int column) throws BadInputException {
    if (isMissing(row, column)) {
      return;
    }
    if (row.text(take).isEmpty()) {
      throw row.refusal("it has a grade but names no take");
    }
    double share = (row.number(column) - scale.worst()) / (scale.best() - scale.worst());
    if (share < 0 || share > 1) {
      throw row.refusal(
          row.quote(column)
              + " from "
              + judge
              + " is off the scale. Give the judges' scale with --worst and --best, or their"
              + " columns with --judges");
    }
    Integer earlier = lines.put(List.of(row.text(take), judge), row.line());
    if (earlier != null && earlier != row.line()) {
      throw row.refusal(judge + " also graded " + row.quote(take) + " on line " + earlier);
    }
    double grade = Scale.JURY.worst() + share * (Scale.JURY.best() - Scale.JURY.worst());
    grades.computeIfAbsent(row.text(take), name -> new HashMap<>()).put(judge, grade);
  }

  private static boolean isMissing(Row row, int column) {
    return MISSING.contains(row.text(column).toLowerCase(Locale.ROOT));
  }
}
