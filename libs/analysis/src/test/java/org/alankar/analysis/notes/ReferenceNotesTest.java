package org.alankar.analysis.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.marks.Mark;
import org.alankar.analysis.pitch.Spectra;
import org.alankar.analysis.synthesis.Phrase;
import org.junit.jupiter.api.Test;

class ReferenceNotesTest {
  private final Recording reference =
      Recording.of(Phrase.onSa(440).note(0, 1).note(200, 1).rest(1).contour());

  @Test
  void marksInAnyOrderGetTheirPitchAndASmallOverlapIsTrimmed() throws BadInputException {
    List<Note> notes =
        ReferenceNotes.of(reference, List.of(new Mark(1, 2, "", 2), new Mark(0, 1.03, "", 3)));
    assertThat(notes.get(0).endSeconds()).isEqualTo(1);
    assertThat(notes.get(0).cents()).isCloseTo(6900, within(0.5));
    assertThat(notes.get(1).cents()).isCloseTo(7100, within(0.5));
  }

  @Test
  void writtenNotesComeBeforeFoundOnes() throws BadInputException {
    List<Note> written = List.of(new Note(0, 0.5, 6900), new Note(0.5, 1, 6900));
    Recording score = new Recording(reference.contour(), Spectra.NONE, written, List.of());
    assertThat(ReferenceNotes.of(score, null)).isEqualTo(written);
  }

  @Test
  void aMarkThatDoesNotFitIsRefusedWithItsLineAndTheReason() {
    assertRefused(new Mark(2.2, 2.8, "", 7), "has no pitch");
    assertRefused(new Mark(1500, 1900, "", 7), "lasts 3.00 s");
    assertRefused(new Mark(1.5, 1.2, "", 7), "does not end after it starts");
    assertRefused(new Mark(-1, 0, "", 7), "starts before");
    assertRefused(new Mark(0.5, 1.5, "", 7), "overlaps the note on line 2");
  }

  @Test
  void aReferenceWithoutNotesIsRefused() {
    Recording siren = Recording.of(Phrase.onSa(220).shape(1, time -> 1500 * time).contour());
    assertThatThrownBy(() -> ReferenceNotes.of(siren, null)).hasMessageContaining("no note");
  }

  private void assertRefused(Mark mark, String reason) {
    assertThatThrownBy(() -> ReferenceNotes.of(reference, List.of(new Mark(0, 1, "", 2), mark)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("line 7")
        .hasMessageContaining(reason);
  }
}
