package org.alankar.cli.pitch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.pitch.training.Clip;
import org.alankar.analysis.pitch.training.Corpus;
import org.alankar.analysis.pitch.training.CrossValidation;
import org.alankar.analysis.pitch.training.ScorerRecipe;
import org.alankar.cli.ExitStatus;
import org.alankar.cli.batch.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alankar fit-pitch}. */
@Command(
    name = "fit-pitch",
    description = "Fits or cross-validates the scorers of the default pitch tracker.")
public final class FitPitchCommand implements Callable<Integer> {
  private static final int MOST_MINUTES = 2000;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CLIPS", description = "A folder with truth/, solo/, drone/ and band/.")
  private Path corpus = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Gets the weights fitted to all clips.")
  private @Nullable Path folder;

  @Option(names = "--folds", paramLabel = "N", description = "Cross-validates by singer.")
  private @Nullable Integer folds;

  @Option(
      names = "--scorer",
      paramLabel = "NAME",
      description = "solo or accompanied (default: both).")
  private List<ScorerRecipe> chosen = new ArrayList<>();

  @Option(
      names = "--minutes",
      paramLabel = "N",
      description = "Minutes of made-up mixtures to learn from (default ${DEFAULT-VALUE}).")
  private int minutes = ScorerRecipe.USUAL_MINUTES;

  @Option(names = "--credit", paramLabel = "TEXT", description = "The clips' source and licence.")
  private String credit = "source not given";

  @Override
  public Integer call() throws BadInputException, IOException {
    if (folder == null && folds == null) {
      throw new BadInputException("Give --out to fit, --folds to cross-validate, or both.");
    }
    if (minutes < 1 || minutes > MOST_MINUTES) {
      throw new BadInputException("--minutes must be from 1 to " + MOST_MINUTES + ".");
    }
    if (folder != null) {
      OutputFolder.make(folder);
    }
    List<Clip> clips = Corpus.read(corpus);
    PrintWriter out = spec.commandLine().getOut();
    for (ScorerRecipe recipe : chosen.isEmpty() ? List.of(ScorerRecipe.values()) : chosen) {
      String name = recipe.name().toLowerCase(Locale.ROOT);
      if (folds != null) {
        print(name, CrossValidation.of(recipe, clips, minutes, folds), out);
      }
      if (folder != null) {
        Path file = folder.resolve(name + ".weights");
        Files.writeString(file, recipe.fit(clips, minutes).toText(provenance(name, clips)));
        out.println("Wrote " + file);
      }
    }
    return ExitStatus.DONE;
  }

  private List<String> provenance(String name, List<Clip> clips) {
    long singers = clips.stream().map(Clip::singer).distinct().count();
    return List.of(
        "Made by: alankar fit-pitch --scorer " + name + " --minutes " + minutes,
        "Data: "
            + clips.size()
            + " clips by "
            + singers
            + " singers; "
            + TextTable.printable(credit),
        "A line for the shape, then a line for each output of each layer, in 4096ths.");
  }

  private static void print(String name, CrossValidation result, PrintWriter out) {
    out.println("Frames right with the " + name + " scorer, on singers it was not fitted to:");
    TextTable singers = new TextTable("Singer", "Solo", "Drone", "Band");
    for (CrossValidation.Accuracy row : result.accuracy()) {
      singers.row(row.singer(), share(row.solo()), share(row.drone()), share(row.band()));
    }
    singers.print(out);
    TextTable bins = new TextTable("Confidence from", "Sung frames", "Mean confidence", "Right");
    for (CrossValidation.Calibration bin : result.calibration()) {
      bins.row(share(bin.from()), bin.frames(), share(bin.confidence()), share(bin.right()));
    }
    bins.print(out);
  }

  private static String share(double value) {
    return TextTable.number(value, 3);
  }
}
