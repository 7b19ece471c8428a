package org.alankar.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.alankar.analysis.findings.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  private final StringWriter shown = new StringWriter();
  private final PrintWriter err = new PrintWriter(shown);

  @TempDir Path folder;

  @Test
  void aFolderGivesItsTakesInNaturalOrderWithoutTheirCompanions() throws Exception {
    Files.createDirectory(folder.resolve("week 2"));
    Files.createSymbolicLink(folder.resolve("week 2/loop"), folder);
    write("take10.wav", "");
    write("take2.csv", "time_s,hz\n0,220\n");
    write("week 2/a.xyz", "broken");
    write("grades.csv", "take,grade\n572,4\n");
    write("notes.csv", "start_s,end_s\n1,2\n");
    write("lyrics.txt", "Sa re ga");
    write(".DS_Store", "");
    Path reference = write("reference.mp3", "");

    assertThat(Batch.of(List.of(folder), List.of(reference)).files())
        .extracting(file -> folder.relativize(file).toString())
        .containsExactly("take2.csv", "take10.wav", "week 2/a.xyz");
  }

  @Test
  void resultsComeInOrderAndWorkRunsOnlyALittleAhead() throws Exception {
    int lead = 4 * Runtime.getRuntime().availableProcessors();
    List<Path> files = new ArrayList<>();
    for (int i = 10 * lead; i > 0; i--) {
      files.add(write("take" + i, ""));
    }
    AtomicInteger started = new AtomicInteger();
    List<String> results = new ArrayList<>();

    Batch.of(files)
        .run(
            file -> {
              started.incrementAndGet();
              return file.toString();
            },
            Problem::code,
            (file, result) -> {
              assertThat(started.get() - results.size()).isLessThanOrEqualTo(lead);
              results.add(result);
            },
            err);

    assertThat(results).isEqualTo(files.stream().map(Path::toString).toList());
  }

  @Test
  void ourOwnFailureNamesTheFile() throws Exception {
    Batch batch = Batch.of(List.of(write("take.wav", "")));
    Batch.Work<String> failing =
        file -> {
          throw new IOException("disk full");
        };
    assertThatIOException()
        .isThrownBy(() -> batch.run(failing, Problem::code, (file, result) -> {}, err))
        .withMessageContainingAll("take.wav", "disk full");
  }

  @Test
  void progressLeavesItsLineClean() {
    Progress progress = new Progress(err, 12, true);
    progress.show(0);
    progress.wipe();
    assertThat(shown.toString()).isEqualTo("0 of 12 files\r" + " ".repeat(13) + "\r");
  }

  @Test
  void aTableAlignsNumbersAndCannotSteerTheTerminal() {
    TextTable table = new TextTable("take", "cents");
    table.row("a\033[2J", TextTable.signed(12.0, 0));
    table.row("b", TextTable.signed(-0.2, 0));
    table.print(err);
    assertThat(shown.toString().lines())
        .containsExactly("take   cents", "a?[2J    +12", "b          0");
  }

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }
}
