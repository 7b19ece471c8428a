package org.alankar.analysis.notes.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.tables.Saving;
import org.junit.jupiter.api.Test;

/** Tracks are written in hexadecimal, at 64 (0x40) ticks a beat: half a second by default. */
class MidiFileTest {
  private static final String C_D_E = "00 903c50 40 3c00 00 3e50 40 3e00 00 4050 40 804000";
  private static final String BASS = "00 912450 40 2400 00 2650 40 2600 00 2850 7f 2800";
  private static final String CHORDS = "00 924350 00 4850 00 4c50 8200 4300 00 4800 00 4c00";
  private static final String DRUMS =
      "00 993c50 40 3c00 00 3d50 40 3d00 00 3e50 40 3e00 00 3f50 40 3f00";

  @Test
  void aScoreGivesItsNotesAndTheirContour() throws Exception {
    Recording score = read(file(C_D_E));
    assertThat(score.writtenNotes())
        .containsExactly(new Note(0, 0.5, 6000), new Note(0.5, 1, 6200), new Note(1, 1.5, 6400));
    assertThat(score.contour().cents(75)).isEqualTo(6200);
  }

  @Test
  void aTempoChangeInAnotherTrackMovesTheNotes() throws Exception {
    String halfSpeedFromBeatTwo = "40 ff5103 0f4240";
    assertThat(read(file(C_D_E, halfSpeedFromBeatTwo)).writtenNotes())
        .extracting(Note::endSeconds)
        .containsExactly(0.5, 1.5, 2.5);
  }

  @Test
  void theTuneIsChosenOverBassChordsAndDrums() throws Exception {
    assertThat(pitches(file(DRUMS, CHORDS, C_D_E, BASS))).containsExactly(6000.0, 6200.0, 6400.0);
  }

  @Test
  void aTrackNamedForTheVoiceWinsHoweverLowItLies() throws Exception {
    String named = "00 ff0306" + HexFormat.of().formatHex("Vocals".getBytes(UTF_8));
    assertThat(pitches(file(C_D_E, named + BASS))).containsExactly(3600.0, 3800.0, 4000.0);
  }

  @Test
  void ofAChordTheTopNoteIsSung() throws Exception {
    assertThat(pitches(file(CHORDS))).containsExactly(7600.0);
  }

  @Test
  void legatoNotesEndWhereTheNextBegins() throws Exception {
    assertThat(read(file("00 904050 40 3e50 08 4000 38 3e00")).writtenNotes())
        .containsExactly(new Note(0, 0.5, 6400), new Note(0.5, 1, 6200));
  }

  @Test
  void aRepeatedNoteStruckBeforeItsReleaseIsTwoNotes() throws Exception {
    assertThat(read(file("00 903c50 40 3c50 00 3c00 40 3c00")).writtenNotes())
        .containsExactly(new Note(0, 0.5, 6000), new Note(0.5, 1, 6000));
  }

  @Test
  void thePitchWheelBendsByItsRegisteredRange() throws Exception {
    String rangeOfFourSemitones = "00 b06500 00 6400 00 0604";
    assertThat(pitches(file(rangeOfFourSemitones + "00 e00050 00 903c50 40 3c00")))
        .containsExactly(6100.0);
  }

  @Test
  void drumsAloneOrAFileCutShortIsRefused() {
    assertThatThrownBy(() -> read(file(DRUMS))).hasMessageContaining("no melody");
    assertThatThrownBy(() -> read(Arrays.copyOf(file(C_D_E), 30)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cut short");
  }

  @Property(seed = "1", tries = 1000)
  void aDamagedFileIsReadOrRefusedButNeverCrashes(@ForAll long damage) {
    byte[] content = Saving.damaged(file("00 ff5103 0f4240", C_D_E, CHORDS), damage);
    Throwable thrown = catchThrowable(() -> read(content));
    assertThat(thrown instanceof RuntimeException || thrown instanceof Error)
        .as("%s", thrown)
        .isFalse();
  }

  private static List<Double> pitches(byte[] file) throws Exception {
    return read(file).writtenNotes().stream().map(Note::cents).toList();
  }

  private static Recording read(byte[] file) throws Exception {
    return MidiFile.read(file, Limits.DEFAULT);
  }

  private static byte[] file(String... tracks) {
    StringBuilder hex = new StringBuilder("4d54686400000006");
    hex.append(String.format("%04x%04x0040", tracks.length > 1 ? 1 : 0, tracks.length));
    for (String track : tracks) {
      String events = track.replace(" ", "") + "00ff2f00";
      hex.append(String.format("4d54726b%08x", events.length() / 2)).append(events);
    }
    return HexFormat.of().parseHex(hex);
  }
}
