package org.alankar.analysis.notes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.synthesis.Phrase;
import org.junit.jupiter.api.Test;

class NoteFinderTest {
  private final Phrase phrase = Phrase.onSa(220);

  private List<Long> semitones() {
    return NoteFinder.find(phrase.contour()).stream()
        .map(note -> Math.round((note.cents() - Cents.fromHz(220)) / Cents.SEMITONE))
        .toList();
  }

  @Test
  void quickSemitonesAreNotes() {
    phrase.note(0, 0.2).note(100, 0.2).note(0, 0.2).note(-100, 0.2);
    assertThat(semitones()).containsExactly(0L, 1L, 0L, -1L);
  }

  @Test
  void aWideVibratoIsOneNote() {
    phrase.vibrato(400, 2, 5.5, 100);
    assertThat(semitones()).containsExactly(4L);
  }

  @Test
  void aGlideIsNoNote() {
    phrase.note(0, 0.5).glide(0, 700, 0.8).note(700, 0.5);
    assertThat(semitones()).containsExactly(0L, 7L);
  }

  @Test
  void aScoopBelongsToItsNote() {
    phrase.note(-120, 0.12).note(0, 1);
    assertThat(semitones()).containsExactly(0L);
  }

  @Test
  void aConsonantPartsTwoNotesOfOnePitchAndADropoutDoesNot() {
    phrase.note(0, 0.3).rest(0.02).note(0, 0.3).rest(0.08).note(0, 0.3);
    assertThat(semitones()).containsExactly(0L, 0L);
  }

  @Test
  void notesAreNamedWithTheirOctave() {
    assertThat(NoteNames.swara(1190)).isEqualTo("upper Sa");
    assertThat(NoteNames.swara(-210)).isEqualTo("lower komal Ni");
    assertThat(NoteNames.swara(590)).isEqualTo("tivra Ma");
    assertThat(NoteNames.western(Cents.fromHz(440))).isEqualTo("A4");
    assertThat(NoteNames.western(Cents.fromHz(259))).isEqualTo("C4");
  }
}
