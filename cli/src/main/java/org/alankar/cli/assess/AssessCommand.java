package org.alankar.cli.assess;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.alankar.analysis.AlignmentStage;
import org.alankar.analysis.Mode;
import org.alankar.analysis.Models;
import org.alankar.analysis.PitchStage;
import org.alankar.analysis.Reference;
import org.alankar.analysis.Report;
import org.alankar.analysis.ScoringStage;
import org.alankar.analysis.Settings;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.marks.MarksFile;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.tables.TextFile;
import org.alankar.cli.ExitStatus;
import org.alankar.cli.batch.Batch;
import org.alankar.cli.batch.JsonLine;
import org.alankar.cli.batch.TextTable;
import org.alankar.cli.grading.ImitationOptions;
import org.alankar.cli.pitch.PitchOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alankar assess}. */
@Command(name = "assess", description = "Grades takes against a reference, or by skill alone.")
public final class AssessCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private ImitationOptions imitation;
  @Mixin private PitchOptions pitch;

  @Option(names = "--reference", paramLabel = "FILE")
  private @Nullable Path referenceFile;

  @Option(names = "--notes", paramLabel = "FILE")
  private @Nullable Path notes;

  @Option(names = "--ornaments", paramLabel = "FILE")
  private @Nullable Path ornaments;

  @Option(names = "--json")
  private boolean json;

  @Parameters(arity = "1..*", paramLabel = "TAKE")
  private List<Path> takes = new ArrayList<>();

  private int status = ExitStatus.DONE;

  @Override
  public Integer call() throws BadInputException, IOException {
    Mode mode = referenceFile == null ? Mode.FREE : Mode.IMITATION;
    Settings settings = pitch.applyTo(imitation.applyTo(Settings.defaults(mode)));
    Reference reference = referenceFile == null ? null : reference(referenceFile, settings);
    PrintWriter out = command.commandLine().getOut();
    TextTable table = new TextTable("take", "grade", "score", "problem");
    Batch.of(takes)
        .run(
            file -> assess(file, reference, settings),
            problem -> Report.unscorable(mode, problem),
            (file, report) -> {
              status = report.problem() == null ? status : ExitStatus.SOME_UNSCORABLE;
              if (json) {
                out.println(JsonLine.of(file, report.toJson()));
              }
              table.row(
                  file,
                  TextTable.number(report.grade(), 2),
                  TextTable.number(report.score(), 0),
                  report.problem() == null ? "" : report.problem().message());
            },
            command.commandLine().getErr());
    if (!json) {
      table.print(out);
    }
    return status;
  }

  private Reference reference(Path file, Settings settings) throws BadInputException, IOException {
    try {
      Batch.checkReadable(file);
      return Reference.of(
          PitchStage.listen(file, settings, Limits.DEFAULT),
          notes == null ? null : MarksFile.readNotes(TextFile.bytesOf(notes)),
          ornaments == null ? null : MarksFile.readOrnaments(TextFile.bytesOf(ornaments)));
    } catch (UnscorableException e) {
      throw new BadInputException(file + ": " + e.problem().message());
    }
  }

  private static Report assess(Path file, @Nullable Reference reference, Settings settings)
      throws UnscorableException, IOException {
    Recording take = PitchStage.listenToTake(file, settings, Limits.DEFAULT);
    if (reference == null) {
      return ScoringStage.score(take, settings, Models.BUILT_IN);
    }
    return ScoringStage.score(
        reference,
        take,
        AlignmentStage.align(reference, take, settings),
        settings,
        Models.BUILT_IN);
  }
}
