package org.alankar.cli.pitch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.alankar.analysis.audio.Wav;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.pitch.PitchSettings;
import org.alankar.analysis.pitch.Resynthesis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alankar resynthesise}. */
@Command(
    name = "resynthesise",
    description = "Plays the contour of each file as a plain tone, to check it by ear.")
public final class ResynthesiseCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Gets NAME.wav for each file.")
  private Path folder = Path.of("");

  @Mixin private PitchOptions options;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Audio, video, a contour or MIDI file, or a folder of takes.")
  private List<Path> files = new ArrayList<>();

  @Override
  public Integer call() throws BadInputException, IOException {
    return new Conversion(
            options.applyTo(PitchSettings.DEFAULT),
            ".wav",
            contour -> Wav.encode(Resynthesis.of(contour)))
        .run(files, folder, spec.commandLine());
  }
}
