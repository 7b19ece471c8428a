package org.alankar.cli.pitch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.pitch.PitchSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alankar pitch}. */
@Command(
    name = "pitch",
    description = "Writes the contour of each file: time_s,hz,confidence, a row each 10 ms.")
public final class PitchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Gets NAME.csv for each file.")
  private Path folder = Path.of("");

  @Mixin private PitchOptions options;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Audio, video, a contour or MIDI file, or a folder of takes.")
  private List<Path> files = new ArrayList<>();

  @Override
  public Integer call() throws BadInputException, IOException {
    return new Conversion(options.applyTo(PitchSettings.DEFAULT), ".csv", ContourCsv::of)
        .run(files, folder, spec.commandLine());
  }
}
