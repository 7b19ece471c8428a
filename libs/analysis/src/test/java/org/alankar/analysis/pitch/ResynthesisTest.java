package org.alankar.analysis.pitch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.synthesis.Phrase;
import org.junit.jupiter.api.Test;

class ResynthesisTest {
  @Test
  void theToneHasThreeEqualHarmonicsAndNoMore() {
    float[] tone = Resynthesis.of(Phrase.onSa(200).note(0, 1).contour()).samples();

    for (int harmonic = 1; harmonic <= 5; harmonic++) {
      assertThat(amplitudeAt(200 * harmonic, tone))
          .isCloseTo(harmonic <= 3 ? 0.25 : 0, within(0.01));
    }
  }

  @Test
  void theToneFollowsTheContourAndIsSilentInItsRests() {
    Contour contour =
        Phrase.onSa(180).glide(0, 700, 1).rest(0.5).vibrato(400, 1, 6, 60).rest(0.2).contour();
    Audio tone = Resynthesis.of(contour);

    assertThat(tone.durationSeconds()).isEqualTo(contour.durationSeconds());
    assertThat(tone.samples()[(int) (1.25 * Audio.SAMPLE_RATE)]).isZero();
    assertThat(Sound.shareRight(Sound.heard(tone), contour)).isGreaterThan(0.97);
  }

  private static double amplitudeAt(double hz, float[] samples) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < samples.length; i++) {
      real += samples[i] * Math.cos(2 * Math.PI * hz * i / Audio.SAMPLE_RATE);
      imaginary += samples[i] * Math.sin(2 * Math.PI * hz * i / Audio.SAMPLE_RATE);
    }
    return 2 * Math.hypot(real, imaginary) / samples.length;
  }
}
