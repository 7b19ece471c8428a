package org.alankar.analysis.notes.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.tables.Saving;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContourFileTest {
  private static final Contour EXPECTED =
      Contour.ofHz(new double[] {0, 220.5, 221, 0, 0, 330, 331});
  private static final String TIER =
      "File type = \"ooTextFile\"\nObject class = \"PitchTier\"\n\nxmin = 0\nxmax = 1\n";
  private static final String PAIRS = "0.01\t220.5\n0.02\t221\n0.05\t330\n0.06\t331\n";

  @Property(seed = "1", tries = 300)
  void aContourReadsTheSameHoweverItWasSaved(@ForAll long way, @ForAll boolean withHeader)
      throws Exception {
    List<List<String>> rows =
        List.of("time_s hz", "0 0", "0.01 220.5", "0.02 221", "0.03 0", "0.05 330", "0.06 331")
            .stream()
            .skip(withHeader ? 0 : 1)
            .map(row -> List.of(row.split(" ")))
            .toList();
    byte[] saved = Saving.somehow(rows, way);

    assertThat(ContourFile.isMeantAsOne(saved)).isTrue();
    assertThat(ContourFile.read(saved, Limits.DEFAULT)).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PAIRS,
        "time\tpitch\n(s)\t(Hz)\n" + PAIRS,
        "\"ooTextFile\"\n\"PitchTier\"\n0 1 4\n" + PAIRS,
        TIER
            + "points: size = 4\npoints [1]:\n number = 0.01\n value = 220.5\npoints [2]:\n number = 0.02\n"
            + " value = 221\npoints [3]:\n number = 0.05\n value = 330\npoints [4]:\n number = 6e-02\n value = 331\n",
        "Time_s   F0_Hz\n0.01   220.5\n0.02   221\n0.03   --undefined--\n0.05   330\n0.06   331\n",
        "TIME,VALUE,LABEL\n0.01,220.5,\n0.02,221,\n0.03,-221,\n0.04,NaN,\n0.05,330,\n0.06,331,\n",
        ",Frequency (Hz),Time (ms)\n0,220.5,10\n1,221,20\n2,,30\n3,330,50\n4,331,60\n"
      })
  void eachProgramsExportGivesTheSameContour(String export) throws Exception {
    assertThat(ContourFile.isMeantAsOne(export.getBytes(UTF_8))).isTrue();
    assertThat(read(export)).isEqualTo(EXPECTED);
  }

  @Property(seed = "2", tries = 40)
  void aGlideIsTheSameAtAnyHop(@ForAll @IntRange(min = 10, max = 500) int hopTenthsOfMs)
      throws Exception {
    StringBuilder file = new StringBuilder();
    for (double time = 0; time < 1; time += hopTenthsOfMs / 10_000.0) {
      file.append(String.format(Locale.ROOT, "%.4f,%.3f%n", time, Cents.toHz(6000 + 700 * time)));
    }
    Contour contour = read(file.toString());
    for (int frame = 0; frame < 90; frame++) {
      assertThat(contour.cents(frame)).isCloseTo(6000 + 7 * frame, within(0.5));
    }
  }

  @Test
  void anOctaveErrorIsNotSmearedIntoTheNotesBetween() throws Exception {
    Contour contour = read("0,220\n0.025,220\n0.05,440\n0.075,440\n");
    assertThat(contour.cents(0, 8)).containsOnly(5700, 6900);
  }

  @Test
  void aStylisedPitchTierIsALineThroughItsPoints() throws Exception {
    assertThat(read(TIER + "3\n0 220\n0.1 220\n1.1 440\n").cents(60)).isEqualTo(6300);
  }

  @Test
  void anAmbiguousOrFaultyFileGetsTheLineAndTheCause() {
    assertThatThrownBy(() -> read("0,01,220,5\n0,02,221,5\n"))
        .hasMessageContainingAll("Line 2", "decimal");
    assertThatThrownBy(() -> read("0.1,220\n0.3,220\n0.2,220\n")).hasMessageContaining("Line 3");
    assertThatThrownBy(() -> read("0.1,220\n0.2,loud\n")).hasMessageContainingAll("Line 2", "loud");
    assertThatThrownBy(() -> read("0.1,6000\n0.2,6010\n"))
        .hasMessageContainingAll("Line 1", "hertz");
    assertThatThrownBy(() -> read("time,midi\n0.1,60\n0.2,60\n")).hasMessageContaining("hertz");
    assertThatThrownBy(() -> read("start_s,end_s\n30,31\n32,33\n")).hasMessageContaining("marks");
  }

  @Test
  void aHugeTimeIsRefusedBeforeAnyRoomIsMadeForIt() {
    assertThatThrownBy(() -> read("0,220\n1e15,220\n"))
        .isInstanceOf(UnscorableException.class)
        .hasMessageContaining("20 minutes");
  }

  @Test
  void lyricsAreNoContour() {
    assertThat(ContourFile.isMeantAsOne("Verse 1\nSa re ga, ma pa\n2 times\n".getBytes(UTF_8)))
        .isFalse();
  }

  @Property(seed = "3", tries = 500)
  void aDamagedFileIsReadOrRefusedButNeverCrashes(@ForAll long damage, @ForAll boolean tier) {
    byte[] content = Saving.damaged(((tier ? TIER + "4\n" : "") + PAIRS).getBytes(UTF_8), damage);
    Throwable thrown =
        catchThrowable(
            () -> {
              if (ContourFile.isMeantAsOne(content)) {
                ContourFile.read(content, Limits.DEFAULT);
              }
            });
    assertThat(thrown instanceof RuntimeException || thrown instanceof Error)
        .as("%s", thrown)
        .isFalse();
  }

  @Test
  void aTrackerThatNeverRestsShowsItsRestsByConfidence() throws Exception {
    String crepe = "time,frequency,confidence\n0,913,0.03\n0.01,220,0.9\n0.02,220,0.2\n";

    assertThat(read(crepe).cents(0, 3)).containsExactly(Double.NaN, 5700, Double.NaN);
    assertThat(read(crepe.replace("913", "0")).cents(0, 3)).containsExactly(Double.NaN, 5700, 5700);
  }

  private static Contour read(String text) throws Exception {
    return ContourFile.read(text.getBytes(UTF_8), Limits.DEFAULT);
  }
}
