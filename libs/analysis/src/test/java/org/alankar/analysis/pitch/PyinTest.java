package org.alankar.analysis.pitch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.pitch.PitchSettings.Tracker;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.analysis.synthesis.Voice;
import org.junit.jupiter.api.Test;

class PyinTest {
  @Test
  void steadyTonesFromBassToSopranoAreRightWithinFiveCents() {
    for (double hz : new double[] {60, 147, 440, 1010, 1400}) {
      Contour heard = track(Phrase.onSa(hz).rest(0.2).note(0, 0.4).rest(0.2));

      assertThat(heard.cents(40)).isCloseTo(Cents.fromHz(hz), within(5.0));
      assertThat(heard.confidence(40)).isGreaterThan(0.9);
      assertThat(heard.voicedSeconds()).isCloseTo(0.4, within(0.1));
    }
  }

  @Test
  void aLongGlideIsFollowedWithoutSeams() {
    Phrase phrase = Phrase.onSa(150).glide(0, 1200, 12);
    Contour sung = phrase.contour();
    Contour heard = track(phrase);

    for (int frame = 5; frame < sung.frames() - 5; frame++) {
      assertThat(heard.cents(frame)).isCloseTo(sung.cents(frame), within(5.0));
    }
  }

  @Test
  void silenceIsNotSinging() {
    for (int samples : new int[] {0, 1, 8000}) {
      assertThat(track(new Audio(new float[samples])).voicedSeconds()).isZero();
    }
  }

  private static Contour track(Phrase phrase) {
    return track(Voice.sing(phrase.contour(), 1));
  }

  private static Contour track(Audio audio) {
    return Tracking.track(audio, PitchSettings.DEFAULT.with(Tracker.PYIN)).contour();
  }
}
