package org.alankar.analysis.pitch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.pitch.PitchSettings.Tracker;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.analysis.synthesis.Voice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SinghTrackersTest {
  @ParameterizedTest
  @EnumSource(names = {"SPECTRAL_YIN", "GLOTTAL_CLOSURE"})
  void aHeldNoteIsRightWithinThreeCentsFromBassToSoprano(Tracker tracker) {
    for (double hz : new double[] {70, 98, 147, 233, 392, 660, 1050}) {
      Contour heard = track(tracker, Phrase.onSa(hz).rest(0.2).note(0, 0.5).rest(0.2).contour());

      assertThat(heard.cents(10)).isNaN();
      for (int frame = 30; frame < 60; frame++) {
        assertThat(heard.cents(frame)).as("%s Hz", hz).isCloseTo(Cents.fromHz(hz), within(3.0));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SPECTRAL_YIN", "GLOTTAL_CLOSURE"})
  void aVibratoKeepsItsWidthAndItsTiming(Tracker tracker) {
    Contour sung = Phrase.onSa(220).vibrato(0, 1, 6, 70).contour();
    Contour heard = track(tracker, sung);

    for (int frame = 10; frame < 90; frame++) {
      assertThat(heard.cents(frame)).isCloseTo(sung.cents(frame), within(15.0));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SPECTRAL_YIN", "GLOTTAL_CLOSURE"})
  void noiseAndSilenceHaveNoPitch(Tracker tracker) {
    float[] samples = new float[2 * Audio.SAMPLE_RATE];
    Random random = new Random(1);
    for (int i = 0; i < Audio.SAMPLE_RATE; i++) {
      samples[i] = (float) (0.1 * random.nextGaussian());
    }

    assertThat(track(tracker, new Audio(samples)).voicedSeconds()).isZero();
    assertThat(track(tracker, new Audio(new float[100])).voicedSeconds()).isZero();
  }

  private static Contour track(Tracker tracker, Contour sung) {
    return track(tracker, Voice.sing(sung, 1));
  }

  private static Contour track(Tracker tracker, Audio audio) {
    return Tracking.track(audio, PitchSettings.DEFAULT.with(tracker)).contour();
  }
}
