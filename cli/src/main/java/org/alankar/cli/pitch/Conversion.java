package org.alankar.cli.pitch;

import static org.alankar.cli.batch.TextTable.printable;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.alankar.analysis.Mode;
import org.alankar.analysis.PitchStage;
import org.alankar.analysis.Settings;
import org.alankar.analysis.audio.Decoder;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.findings.Problem;
import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.notes.files.ContourFile;
import org.alankar.analysis.notes.files.MidiFile;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.pitch.PitchSettings;
import org.alankar.analysis.pitch.Tracking;
import org.alankar.cli.ExitStatus;
import org.alankar.cli.batch.Batch;
import org.alankar.cli.batch.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Finds the contour of each file, writes it in some form, and prints a table of what it did. */
final class Conversion {
  private static final int SNIFFED_BYTES = 4096;

  private record Outcome(Tracking.@Nullable Result tracked, @Nullable Problem problem) {}

  private final PitchSettings settings;
  private final String extension;
  private final Function<Contour, byte[]> form;
  private final TextTable table = new TextTable("File", "Seconds", "Sung", "Median Hz", "Written");
  private int written;

  Conversion(PitchSettings settings, String extension, Function<Contour, byte[]> form) {
    this.settings = settings;
    this.extension = extension;
    this.form = form;
  }

  /** Returns the exit status. */
  int run(List<Path> arguments, Path folder, CommandLine line)
      throws BadInputException, IOException {
    Batch batch = Batch.of(arguments);
    OutputFolder output = OutputFolder.prepare(folder, extension, batch.files());
    batch.run(
        file -> new Outcome(track(file), null),
        problem -> new Outcome(null, problem),
        (file, outcome) -> deliver(file, outcome, output, line.getErr()),
        line.getErr());
    if (written > 0) {
      table.print(line.getOut());
    }
    return written == batch.files().size() ? ExitStatus.DONE : ExitStatus.SOME_UNSCORABLE;
  }

  /** Sound in which nobody sings has a contour too, though the pitch stage would refuse it. */
  private Tracking.Result track(Path file) throws UnscorableException, IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(SNIFFED_BYTES);
    }
    if (MidiFile.isMidi(start) || ContourFile.isMeantAsOne(start)) {
      Recording read = PitchStage.listen(file, Settings.defaults(Mode.FREE), Limits.DEFAULT);
      return new Tracking.Result(read.contour(), read.warnings());
    }
    return Tracking.track(Decoder.decode(file, Limits.DEFAULT), settings);
  }

  private void deliver(Path file, Outcome outcome, OutputFolder output, PrintWriter err)
      throws IOException {
    if (outcome.problem() != null) {
      err.println(printable("alankar: " + file + ": " + outcome.problem().message()));
    }
    if (outcome.tracked() != null) {
      Contour contour = outcome.tracked().contour();
      output.write(file, form.apply(contour));
      written++;
      table.row(
          file,
          TextTable.number(contour.durationSeconds(), 1),
          TextTable.number(contour.voicedSeconds(), 1),
          TextTable.number(medianHz(contour), 0),
          output.fileFor(file));
      outcome
          .tracked()
          .warnings()
          .forEach(warning -> err.println(printable(file + ": warning: " + warning.message())));
    }
  }

  /** Of every tenth frame, which is plenty for a figure in whole hertz. */
  private static double medianHz(Contour contour) {
    double[] cents =
        IntStream.iterate(0, frame -> frame < contour.frames(), frame -> frame + 10)
            .filter(contour::isVoiced)
            .mapToDouble(contour::cents)
            .sorted()
            .toArray();
    return cents.length == 0 ? Double.NaN : Cents.toHz(cents[cents.length / 2]);
  }
}
