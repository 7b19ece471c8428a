package org.alankar.cli.sargam;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.alankar.analysis.Mode;
import org.alankar.analysis.PitchStage;
import org.alankar.analysis.Settings;
import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.audio.Decoder;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.marks.Mark;
import org.alankar.analysis.marks.MarksFile;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.sargam.onsets.CombinedDetector;
import org.alankar.analysis.sargam.onsets.MarkedCues;
import org.alankar.analysis.sargam.onsets.OnsetAccuracy;
import org.alankar.analysis.sargam.onsets.ScorerFitting;
import org.alankar.analysis.sargam.onsets.SungNote;
import org.alankar.analysis.sargam.onsets.SyllableScorer;
import org.alankar.analysis.sargam.onsets.Variations;
import org.alankar.analysis.tables.TextFile;
import org.alankar.cli.ExitStatus;
import org.alankar.cli.batch.Batch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alankar fit-onsets}. */
@Command(name = "fit-onsets", description = "Refits the built-in scorer of sargam onsets.")
public final class FitOnsetsCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "FOLDER",
      description = "Takes, each beside a NAME-notes.csv that marks where its vowels start.")
  private Path folder = Path.of("");

  @Option(
      names = "--drone",
      required = true,
      paramLabel = "FILE",
      description = "A tanpura, to mix under some copies of the takes.")
  private Path droneFile = Path.of("");

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The scorer.")
  private Path out = Path.of("");

  @Option(names = "--credit", paramLabel = "TEXT", description = "The data's source and licence.")
  private String credit = "";

  @Option(names = "--folds", paramLabel = "N", description = "Cross-validate by file first.")
  private int folds;

  private record Take(Recording heard, List<Double> onsets, List<MarkedCues> variations) {}

  @Override
  public Integer call() throws BadInputException, IOException {
    List<Path> files = Batch.of(List.of(folder)).files();
    if (folds != 0 && (folds < 2 || folds > files.size())) {
      throw new BadInputException("The folds must be from 2 to the number of takes.");
    }
    List<Take> takes = read(files);
    PrintWriter printer = command.commandLine().getOut();
    if (folds != 0) {
      printer.printf(Locale.ROOT, "Onset F on held-out files: %.3f%n", heldOutF(takes));
    }
    int onsets = takes.stream().mapToInt(take -> take.onsets().size()).sum();
    String fittedOn = (onsets + " onsets in " + takes.size() + " takes. " + credit).strip();
    Files.writeString(out, fit(takes).toJson(fittedOn));
    printer.println("Wrote " + out + ", fitted on " + fittedOn);
    return ExitStatus.DONE;
  }

  private List<Take> read(List<Path> files) throws BadInputException, IOException {
    List<Take> takes = new ArrayList<>();
    Path reading = droneFile;
    try {
      Batch.checkReadable(droneFile);
      Audio drone = Decoder.decode(droneFile, Limits.DEFAULT);
      for (Path file : files) {
        reading = file;
        String stem = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        List<Double> onsets =
            MarksFile.readNotes(TextFile.bytesOf(file.resolveSibling(stem + "-notes.csv"))).stream()
                .map(Mark::startSeconds)
                .sorted()
                .toList();
        takes.add(
            new Take(
                PitchStage.listenToTake(file, Settings.defaults(Mode.SARGAM), Limits.DEFAULT),
                onsets,
                Variations.of(Decoder.decode(file, Limits.DEFAULT), onsets, drone, takes.size())));
      }
    } catch (UnscorableException e) {
      throw new BadInputException(reading + ": " + e.problem().message());
    }
    return takes;
  }

  /** The whole combined detector is scored, with a scorer that never heard the file. */
  private double heldOutF(List<Take> takes) {
    double sum = 0;
    for (int fold = 0; fold < folds; fold++) {
      int heldOut = fold;
      SyllableScorer scorer =
          fit(
              IntStream.range(0, takes.size())
                  .filter(i -> i % folds != heldOut)
                  .mapToObj(takes::get)
                  .toList());
      for (int i = fold; i < takes.size(); i += folds) {
        List<SungNote> notes = CombinedDetector.notes(takes.get(i).heard(), scorer);
        sum +=
            OnsetAccuracy.fMeasure(
                notes.stream().map(SungNote::startSeconds).toList(), takes.get(i).onsets());
      }
    }
    return sum / takes.size();
  }

  private static SyllableScorer fit(List<Take> takes) {
    return ScorerFitting.fit(takes.stream().flatMap(take -> take.variations().stream()).toList());
  }
}
