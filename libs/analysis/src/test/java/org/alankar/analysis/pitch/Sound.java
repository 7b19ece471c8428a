package org.alankar.analysis.pitch;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.analysis.synthesis.Voice;

/** Test sounds, made independently of those that the scorers were fitted to. */
final class Sound {
  private Sound() {}

  static Audio sung(Phrase phrase) {
    return Voice.sing(phrase.contour(), 1);
  }

  static Audio of(double seconds, DoubleUnaryOperator valueAt) {
    float[] samples = new float[(int) (seconds * Audio.SAMPLE_RATE)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) valueAt.applyAsDouble(i / (double) Audio.SAMPLE_RATE);
    }
    return new Audio(samples);
  }

  /** A steady tone of some harmonics, falling 6 dB an octave. */
  static Audio tone(double seconds, double hz, int first, int last) {
    return of(seconds, time -> 0.2 * series(time, hz, first, last));
  }

  /** Pa, Sa, Sa and low Sa, plucked in turn every three seconds. */
  static Audio tanpura(double seconds, double saHz) {
    double[] strings = {0.75, 1, 1.001, 0.5};
    return of(
        seconds,
        time -> {
          double sum = 0;
          for (int i = 0; i < strings.length; i++) {
            double age = (time + 3 - 0.7 * i) % 3;
            double level = 0.3 + Math.min(1, 50 * age) * Math.exp(-age / 2);
            sum += level * series(time + i, saHz * strings[i], 1, 14);
          }
          return 0.05 * sum;
        });
  }

  static Audio noise(double seconds) {
    Random random = new Random(7);
    return of(seconds, time -> 0.1 * random.nextGaussian());
  }

  /** The voice with another sound so many decibels above it. */
  static Audio mixed(Audio voice, Audio other, double db) {
    double gain = Math.pow(10, db / 20) * rms(voice) / rms(other);
    float[] samples = voice.samples().clone();
    for (int i = 0; i < Math.min(samples.length, other.samples().length); i++) {
      samples[i] += (float) (gain * other.samples()[i]);
    }
    return new Audio(samples);
  }

  static Audio changed(Audio audio, DoubleUnaryOperator change) {
    float[] samples = audio.samples().clone();
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) change.applyAsDouble(samples[i]);
    }
    return new Audio(samples);
  }

  static Audio joined(Audio first, Audio second) {
    float[] samples = new float[first.samples().length + second.samples().length];
    System.arraycopy(first.samples(), 0, samples, 0, first.samples().length);
    System.arraycopy(second.samples(), 0, samples, first.samples().length, second.samples().length);
    return new Audio(samples);
  }

  static Contour heard(Audio audio) {
    return Tracking.track(audio, PitchSettings.DEFAULT).contour();
  }

  /** The share of frames that are both unvoiced, or within 50 cents. */
  static double shareRight(Contour heard, Contour sung) {
    int right = 0;
    for (int frame = 0; frame < sung.frames(); frame++) {
      boolean same =
          sung.isVoiced(frame)
              ? Math.abs(heard.cents(frame) - sung.cents(frame)) <= 50
              : !heard.isVoiced(frame);
      right += same ? 1 : 0;
    }
    return right / (double) sung.frames();
  }

  private static double series(double time, double hz, int first, int last) {
    double sum = 0;
    for (int k = first; k <= last && 2 * k * hz < Audio.SAMPLE_RATE; k++) {
      sum += Math.sin(2 * Math.PI * k * hz * time) / k;
    }
    return sum;
  }

  private static double rms(Audio audio) {
    double sum = 0;
    for (float sample : audio.samples()) {
      sum += sample * sample;
    }
    return Math.sqrt(sum / audio.samples().length);
  }
}
