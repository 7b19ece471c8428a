package org.alankar.analysis.alignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.alankar.analysis.notes.NoteFinder;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.synthesis.Phrase;
import org.junit.jupiter.api.Test;

class AlignerTest {
  @Test
  void aLateSlowTakeInAnotherKeyIsFound() {
    Phrase model = Phrase.onSa(220);
    Phrase take = Phrase.onSa(165).rest(2);
    for (int cents : new int[] {0, 200, 400, 700, 500, 400}) {
      model.note(cents, 0.5);
      take.note(cents, 0.7);
    }
    Contour reference = model.contour();
    Alignment alignment =
        Aligner.align(
            Recording.of(reference),
            NoteFinder.find(reference),
            Recording.of(take.contour()),
            AlignmentSettings.DEFAULT);
    assertThat(alignment.transpositionCents()).isCloseTo(-498, within(2.0));
    assertThat(alignment.notes())
        .hasSize(6)
        .allSatisfy(
            note ->
                assertThat(note.startSeconds()).isCloseTo(2 + 0.7 * note.index(), within(0.04)));
  }
}
