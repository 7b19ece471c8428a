package org.alankar.analysis.marks;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.tables.Saving;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarksFileTest {
  private static final String LONG_GRID =
      """
      File type = "ooTextFile"
      Object class = "TextGrid"

      xmin = 0
      xmax = 3
      tiers? <exists>
      size = 2
      item []:
          item [1]:
              class = "TextTier"
              name = "beats"
              xmin = 0
              xmax = 3
              points: size = 1
              points [1]:
                  number = 1
                  mark = "the ""sam\"""
          item [2]:
              class = "IntervalTier"
              name = "tier 2"
              xmin = 0
              xmax = 3
              intervals: size = 3
              intervals [1]:
                  xmin = 0.5
                  xmax = 1.25
                  text = "glide"
              intervals [2]:
                  xmin = 1.25
                  xmax = 2
                  text = ""
              intervals [3]:
                  xmin = 2
                  xmax = 2.75
                  text = "गमक"
      """;

  private static final String SHORT_START =
      "File type = \"ooTextFile\"\n\"TextGrid\"\n0\n3\n<exists>\n";
  private static final String SHORT_TIER =
      "\"IntervalTier\"\n\"ornaments\"\n0\n3\n2\n0.5\n1.25\n\"glide\"\n2\n2.75\n\"गमक\"\n";

  @Property(seed = "1", tries = 300)
  void marksReadTheSameHoweverTheyWereSaved(@ForAll long way, @ForAll boolean withHeader)
      throws BadInputException {
    List<List<String>> rows =
        List.of(
            List.of("start_s", "end_s", "kind"),
            List.of("0.5", "1.25", "glide"),
            List.of("2", "2.75", "गमक"));
    assertTheTwoMarks(MarksFile.read(Saving.somehow(rows.subList(withHeader ? 0 : 1, 3), way)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LONG_GRID,
        SHORT_START + "1\n" + SHORT_TIER,
        "0.500000\t1.250000\tglide\n\\\t100.0\t900.0\n2.000000\t2.750000\tगमक\n",
        "0.500000000,220.5,0.750000000,0.8,glide\n2.000000000,247,0.750000000,0.8,गमक\n",
        "TIME,VALUE,DURATION,LABEL\n0.5,1,0.75,glide\n2,2,0.75,गमक\n",
        "Kind;End (ms);Start (ms)\nglide;1250;500\nगमक;2750;2000\n",
        "glide,0:00.5,0:01.25\nगमक,0:02,0:02.75\n"
      })
  void eachProgramsExportGivesTheSameMarks(String export) throws BadInputException {
    assertTheTwoMarks(MarksFile.read(export.getBytes(UTF_8)));
    assertTheTwoMarks(MarksFile.read(export.getBytes(UTF_16)));
  }

  @Test
  void amongSeveralTiersTheNamedOneIsTakenOrTheUserIsAsked() throws BadInputException {
    String lyrics = "\"IntervalTier\"\n\"lyrics\"\n0\n3\n1\n0\n3\n\"aa\"\n";
    byte[] grid = (SHORT_START + "2\n" + lyrics + SHORT_TIER).getBytes(UTF_8);

    assertTheTwoMarks(MarksFile.readOrnaments(grid));
    assertThatThrownBy(() -> MarksFile.readNotes(grid))
        .hasMessageContainingAll("lyrics, ornaments", "\"notes\"");
  }

  @Test
  void aBlankTierNamedForOrnamentsSaysThatThereAreNone() throws BadInputException {
    String blank = "1\n\"IntervalTier\"\n\"ornaments\"\n0\n3\n1\n0\n3\n\"\"\n";
    byte[] grid = (SHORT_START + blank).getBytes(UTF_8);

    assertThat(MarksFile.readOrnaments(grid)).isEmpty();
    assertThatThrownBy(() -> MarksFile.readNotes(grid)).hasMessageContaining("no interval");
  }

  @Test
  void aMidiNumberAfterTheEndIsNoDuration() throws BadInputException {
    assertThat(read("0.5,1.25,60\n2,2.75,62\n"))
        .extracting(Mark::endSeconds)
        .containsExactly(1.25, 2.75);
  }

  @Test
  void anAmbiguousOrFaultyFileGetsTheLineAndTheCause() {
    assertThatThrownBy(() -> read("0,5,1,25\n2,0,2,75\n"))
        .hasMessageContainingAll("Line 1", "decimal");
    assertThatThrownBy(() -> read("0.5,220,0.75\n")).hasMessageContainingAll("Line 1", "header");
    assertThatThrownBy(() -> read("0.5,0.75\n2,0.75\n"))
        .hasMessageContainingAll("Line 2", "duration_s");
    assertThatThrownBy(() -> read("start_s,end_s\n0.5,1\n\n2,x\n"))
        .hasMessageContainingAll("Line 4", "\"x\"");
    assertThatThrownBy(() -> read("O.5,1\n2,3\n4,5\n")).hasMessageContainingAll("Line 1", "O.5");
    assertThatThrownBy(() -> read("time_s,hz\n0,220\n")).hasMessageContaining("contour");
    assertThatThrownBy(() -> read(SHORT_START + "2\n" + SHORT_TIER))
        .hasMessageContaining("ends too early");
  }

  @Property(seed = "2", tries = 500)
  void aDamagedFileIsReadOrRefusedButNeverCrashes(@ForAll long damage, @ForAll boolean grid) {
    byte[] content =
        (grid ? LONG_GRID : "start_s,end_s,kind\n0.5,1.25,glide\n2,3,kan\n").getBytes(UTF_8);
    Throwable thrown = catchThrowable(() -> MarksFile.read(Saving.damaged(content, damage)));
    assertThat(thrown == null || thrown instanceof BadInputException).as("%s", thrown).isTrue();
  }

  private static List<Mark> read(String text) throws BadInputException {
    return MarksFile.read(text.getBytes(UTF_8));
  }

  private static void assertTheTwoMarks(List<Mark> marks) {
    assertThat(marks)
        .extracting(Mark::startSeconds, Mark::endSeconds, Mark::label)
        .containsExactly(tuple(0.5, 1.25, "glide"), tuple(2.0, 2.75, "गमक"));
  }
}
