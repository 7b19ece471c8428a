package org.alankar.analysis.pitch;

import static org.assertj.core.api.Assertions.assertThat;

import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.analysis.synthesis.Voice;
import org.junit.jupiter.api.Test;

class HpcpTest {
  @Test
  void aNotePeaksOnItsPitchClassInAnyOctave() {
    for (double hz : new double[] {110, 220, 440}) {
      Contour thirtyCentsAboveA = Phrase.onSa(hz).note(30, 0.5).contour();
      assertThat(Hpcp.of(Voice.sing(thirtyCentsAboveA, 1)).value(12, 93)).isEqualTo(1);
      assertThat(Hpcp.of(Voice.sing(thirtyCentsAboveA, 1)).value(12, 103)).isLessThan(0.1f);
      assertThat(Hpcp.of(thirtyCentsAboveA).value(12, 93)).isEqualTo(1);
    }
  }

  @Test
  void silenceHasAnEmptyProfile() {
    FeatureTrack profiles = Hpcp.of(new Audio(new float[8000]));
    for (int bin = 0; bin < Hpcp.BINS; bin++) {
      assertThat(profiles.value(10, bin)).isZero();
    }
  }
}
