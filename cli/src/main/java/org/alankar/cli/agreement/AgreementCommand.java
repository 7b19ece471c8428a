package org.alankar.cli.agreement;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.json.Json;
import org.alankar.analysis.tables.TextFile;
import org.alankar.cli.ExitStatus;
import org.alankar.cli.batch.JurySheet;
import org.alankar.cli.batch.NamedFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alankar agreement}. */
@Command(
    name = "agreement",
    sortOptions = false,
    description =
        "Says how far judges, or judges and Alankar, agree: Kendall's W, Spearman's rho, mean"
            + " absolute error and the confusion matrix.")
public final class AgreementCommand implements Callable<Integer> {
  private static final List<List<String>> KNOWN_SCALES =
      List.of(
          List.of("fail", "pass"),
          List.of("poor", "good"),
          List.of("no", "yes"),
          List.of("bad", "medium", "good"),
          List.of("b", "m", "g"));

  @Spec private CommandSpec command;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "NAME",
      description = "The raters to compare (default: every column of numbers).")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--truth",
      paramLabel = "NAME",
      description = "Hold every rater against this one (default: against the others' mean).")
  private @Nullable String truth;

  @Option(
      names = "--scale",
      split = ",",
      paramLabel = "WORD",
      description = "Ratings that are words, from worst to best, as in bad,medium,good.")
  private List<String> scale = new ArrayList<>();

  @Option(names = "--json", description = "Print one line of JSON.")
  private boolean json;

  @Parameters(
      arity = "1..*",
      paramLabel = "TABLE",
      description =
          "A row a take and a column a rater, or the columns take, judge and grade. Several"
              + " tables are matched by their take or file column.")
  private List<Path> tables = new ArrayList<>();

  @Override
  public Integer call() throws BadInputException {
    List<Rater> raters = choose(readAll());
    List<String> words = scaleOf(raters);
    Set<String> takes = new TreeSet<>();
    raters.forEach(rater -> takes.addAll(rater.rows().keySet()));
    double[][] ratings = new double[raters.size()][];
    for (int i = 0; i < ratings.length; i++) {
      ratings[i] = raters.get(i).ratings(takes, words);
    }
    List<String> names = raters.stream().map(Rater::name).toList();
    Findings findings =
        Findings.of(names, ratings, truth != null || names.size() == 2 ? 0 : -1, words);
    if (findings.comparisons().stream().allMatch(comparison -> comparison.takes() < 2)) {
      throw new BadInputException(
          "The raters have fewer than two takes in common. Check that takes are named alike.");
    }
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.println(Json.rounded(findings));
    } else {
      findings.print(out);
    }
    return ExitStatus.DONE;
  }

  /** A name that two tables have is told apart by its file, as in "jury:grade". */
  private List<Rater> readAll() throws BadInputException {
    List<List<Rater>> byTable = new ArrayList<>();
    for (Path table : tables) {
      byTable.add(
          NamedFile.read(
              table, TextFile.MAX_BYTES, content -> RatingsFile.read(content, tables.size() > 1)));
    }
    List<String> names = byTable.stream().flatMap(List::stream).map(Rater::name).toList();
    List<Rater> all = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      String stem = String.valueOf(tables.get(i).getFileName()).replaceFirst("\\.[^.]*$", "");
      for (Rater rater : byTable.get(i)) {
        boolean clashes = tables.size() > 1 && Collections.frequency(names, rater.name()) > 1;
        all.add(clashes ? rater.named(stem + ":" + rater.name()) : rater);
      }
    }
    return all;
  }

  /** The raters to compare, with the truth first. */
  private List<Rater> choose(List<Rater> all) throws BadInputException {
    List<Rater> chosen = new ArrayList<>();
    for (String name : columns) {
      chosen.add(named(name, all));
    }
    Rater standard = truth == null ? null : named(truth, all);
    if (chosen.isEmpty()) {
      List<Rater> usual = all.stream().filter(r -> r.usual() && !r.words().isEmpty()).toList();
      boolean numbers =
          scale.isEmpty()
              && (standard == null
                  ? usual.stream().anyMatch(Rater::isNumeric)
                  : standard.isNumeric());
      usual.stream()
          .filter(rater -> !scale.isEmpty() ? usesScale(rater) : rater.isNumeric() == numbers)
          .forEach(chosen::add);
    }
    if (standard != null) {
      chosen.remove(standard);
      chosen.add(0, standard);
    }
    if (chosen.size() < 2) {
      throw new BadInputException(
          "Two raters are needed. Name them with --columns; there are: " + namesOf(all) + ".");
    }
    return chosen;
  }

  private boolean usesScale(Rater rater) {
    return !Collections.disjoint(rater.words(), givenScale());
  }

  private List<String> givenScale() {
    return scale.stream().map(word -> word.strip().toLowerCase(Locale.ROOT)).distinct().toList();
  }

  private List<String> scaleOf(List<Rater> raters) throws BadInputException {
    if (!scale.isEmpty() || raters.stream().anyMatch(Rater::isNumeric)) {
      return givenScale();
    }
    Set<String> used = new TreeSet<>();
    raters.forEach(rater -> used.addAll(rater.words()));
    for (List<String> known : KNOWN_SCALES) {
      if (known.containsAll(used)) {
        return known;
      }
    }
    throw new BadInputException(
        ("The ratings of " + namesOf(raters) + " are words, such as ")
            + used.stream().limit(5).collect(joining(", "))
            + ". List them from worst to best with --scale.");
  }

  private static Rater named(String name, List<Rater> all) throws BadInputException {
    List<Rater> found =
        all.stream().filter(r -> JurySheet.key(r.name()).equals(JurySheet.key(name))).toList();
    if (found.size() != 1) {
      throw new BadInputException(
          (found.isEmpty() ? "No rater is named " : "Several raters are named ")
              + (name + ". There are: " + namesOf(all) + "."));
    }
    return found.get(0);
  }

  private static String namesOf(List<Rater> raters) {
    return raters.stream().map(Rater::name).collect(joining(", "));
  }
}
