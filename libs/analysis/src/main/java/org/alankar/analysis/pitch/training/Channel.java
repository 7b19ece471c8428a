package org.alankar.analysis.pitch.training;

import static org.alankar.analysis.pitch.training.Sounds.RATE;

/** What rooms, microphones and telephones do to a sound. Every method works in place. */
final class Channel {
  private static final double BUTTERWORTH_Q = Math.sqrt(0.5);

  private Channel() {}

  /** Applies a random microphone, line, codec and overload. */
  static void record(float[] sound, Chance chance) {
    if (chance.of(0.1)) {
      for (int i = 1 + chance.below(4); i > 0; i--) {
        highPass(sound, 300);
        lowPass(sound, 3400);
      }
    } else if (chance.of(0.2)) {
      highPass(sound, chance.scaleBetween(60, 450));
    }
    if (chance.of(0.1)) {
      lowPass(sound, chance.scaleBetween(1200, 5000));
    }
    for (int i = chance.of(0.4) ? 2 : 0; i > 0; i--) {
      bell(sound, chance.scaleBetween(80, 3500), chance.between(0.5, 2), chance.between(-10, 10));
    }
    if (chance.of(0.1)) {
      smear(sound, chance);
    }
    if (chance.of(0.07)) {
      float ceiling = (float) (Sounds.rms(sound) * chance.scaleBetween(0.4, 2.5));
      for (int i = 0; i < sound.length; i++) {
        sound[i] = Math.max(-ceiling, Math.min(ceiling, sound[i]));
      }
    }
  }

  /** Spreads noise around every partial, as a codec at a low bit rate does. */
  private static void smear(float[] sound, Chance chance) {
    float[] flutter = new float[sound.length];
    for (int i = 0; i < flutter.length; i++) {
      flutter[i] = (float) chance.between(-1, 1);
    }
    lowPass(flutter, chance.scaleBetween(30, 400));
    float depth = (float) (Sounds.gain(chance.between(-20, -5)) / Sounds.rms(flutter));
    for (int i = 0; i < sound.length; i++) {
      sound[i] *= 1 + depth * flutter[i];
    }
  }

  /** Adds the echoes of a random room: a bank of comb filters (Schroeder, 1962). */
  static void reverberate(float[] sound, Chance chance) {
    double decaySeconds = chance.scaleBetween(0.2, 1.4);
    float[] echoes = new float[sound.length];
    for (int comb = 0; comb < 8; comb++) {
      int delay = Sounds.samples(chance.between(0.011, 0.06));
      float feedback = (float) Sounds.gain(-60 * delay / (decaySeconds * RATE));
      float[] line = new float[sound.length];
      for (int i = delay; i < sound.length; i++) {
        // The offset keeps a dying echo out of the slow subnormal numbers.
        line[i] = sound[i - delay] - feedback * line[i - delay] + 1e-20f;
        echoes[i] += line[i];
      }
    }
    Sounds.add(echoes, 20 * Math.log10(Sounds.rms(sound)) + chance.between(-20, 1), sound, 0);
  }

  /** Makes some phrases soft. */
  static void shade(float[] sound, Chance chance) {
    double deepestDb = chance.between(-36, -10);
    double gain = 1;
    for (int i = 0; i < sound.length; ) {
      double wanted = chance.of(0.5) ? 1 : Sounds.gain(deepestDb * chance.between(0.7, 1));
      int end = Math.min(sound.length, i + Sounds.samples(chance.between(1.5, 5)));
      for (; i < end; i++) {
        gain += (wanted - gain) * 12 / RATE;
        sound[i] *= (float) gain;
      }
    }
  }

  /** The three filters follow Bristow-Johnson's Audio EQ Cookbook. */
  static void lowPass(float[] sound, double hz) {
    double half = (1 - cosine(hz)) / 2;
    filter(sound, hz, width(hz, BUTTERWORTH_Q), half, 2 * half, half);
  }

  static void highPass(float[] sound, double hz) {
    double half = (1 + cosine(hz)) / 2;
    filter(sound, hz, width(hz, BUTTERWORTH_Q), half, -2 * half, half);
  }

  static void bell(float[] sound, double hz, double q, double db) {
    double lift = Sounds.gain(db / 2);
    double width = width(hz, q);
    filter(sound, hz, width / lift, 1 + width * lift, -2 * cosine(hz), 1 - width * lift);
  }

  private static double cosine(double hz) {
    return Math.cos(2 * Math.PI * hz / RATE);
  }

  private static double width(double hz, double q) {
    return Math.sin(2 * Math.PI * hz / RATE) / (2 * q);
  }

  private static void filter(
      float[] sound, double hz, double width, double b0, double b1, double b2) {
    double scale = 1 / (1 + width);
    double a1 = -2 * cosine(hz);
    double first = 0;
    double second = 0;
    for (int i = 0; i < sound.length; i++) {
      double in = sound[i] + 1e-20;
      double out = (b0 * in + first) * scale;
      first = b1 * in - a1 * out + second;
      second = b2 * in - (1 - width) * out;
      sound[i] = (float) out;
    }
  }
}
