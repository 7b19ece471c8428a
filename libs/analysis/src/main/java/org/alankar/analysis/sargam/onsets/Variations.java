package org.alankar.analysis.sargam.onsets;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.pitch.OnsetCues;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.analysis.synthesis.Voice;

/** Widens a few marked takes to the voices, rooms and styles that {@link SyllableScorer} meets. */
public final class Variations {
  /** Faster is higher too: these make other voices and other tempi. */
  private static final double[] SPEEDS = {0.75, 0.87, 1.15, 1.33};

  private static final int SYNTHETIC_TAKES = 12;
  private static final int PHRASES_PER_TAKE = 10;

  private Variations() {}

  /** The take as it is, and at four other speeds: two over the drone, and one in a live room. */
  public static List<MarkedCues> of(Audio take, List<Double> onsets, Audio drone, long seed) {
    Random random = new Random(seed);
    List<MarkedCues> all = new ArrayList<>(List.of(new MarkedCues(OnsetCues.of(take), onsets)));
    int first = random.nextInt(SPEEDS.length);
    for (int i = 0; i < SPEEDS.length; i++) {
      double speed = SPEEDS[(first + i) % SPEEDS.length];
      float[] sound = played(take.samples(), speed);
      if (i % 2 == 0) {
        addDrone(sound, drone, random);
      } else if (i == 1) {
        addEchoes(sound, random);
      }
      List<Double> moved = onsets.stream().map(seconds -> seconds / speed).toList();
      all.add(new MarkedCues(OnsetCues.of(new Audio(sound)), moved));
    }
    return all;
  }

  /** Long notes, vibrato, meend and gamak on one vowel, where only a breath starts a syllable. */
  static List<MarkedCues> synthetic() {
    Random random = new Random(1);
    List<MarkedCues> all = new ArrayList<>();
    for (int take = 0; take < SYNTHETIC_TAKES; take++) {
      Phrase phrase = Phrase.onSa(random.nextDouble(100, 330));
      List<Double> onsets = new ArrayList<>();
      for (int i = 0; i < PHRASES_PER_TAKE; i++) {
        onsets.add(phrase.rest(random.nextDouble(0.04, 0.4)).seconds());
        double pitch = random.nextDouble(1200);
        for (int notes = random.nextInt(3); notes >= 0; notes--) {
          double extent = random.nextBoolean() ? 0 : random.nextDouble(120);
          phrase.vibrato(pitch, random.nextDouble(0.3, 1), random.nextDouble(4, 8), extent);
          double next = pitch + random.nextDouble(-400, 400);
          phrase.glide(pitch, next, notes == 0 ? 0 : random.nextDouble(0.05, 0.6));
          pitch = next;
        }
      }
      all.add(new MarkedCues(OnsetCues.of(Voice.sing(phrase.contour(), take)), onsets));
    }
    return all;
  }

  private static float[] played(float[] samples, double speed) {
    float[] sound = new float[(int) ((samples.length - 1) / speed)];
    for (int i = 0; i < sound.length; i++) {
      int before = (int) (i * speed);
      double share = i * speed - before;
      sound[i] = (float) ((1 - share) * samples[before] + share * samples[before + 1]);
    }
    return sound;
  }

  /** From 8 to 22 dB below the singing, and on any Sa. */
  private static void addDrone(float[] sound, Audio drone, Random random) {
    float[] tuned = played(drone.samples(), random.nextDouble(0.7, 1.4));
    double gain = level(sound) / level(tuned) * Math.pow(10, -random.nextDouble(8, 22) / 20);
    int from = random.nextInt(tuned.length);
    for (int i = 0; i < sound.length; i++) {
      sound[i] += (float) (gain * tuned[(from + i) % tuned.length]);
    }
  }

  /** Forty reflections that die away over a quarter of a second. */
  private static void addEchoes(float[] sound, Random random) {
    float[] dry = sound.clone();
    for (int echo = 0; echo < 40; echo++) {
      double seconds = random.nextDouble(0.005, 0.25);
      float gain = (float) (0.15 * random.nextGaussian() * Math.exp(-seconds / 0.08));
      int delay = (int) (seconds * Audio.SAMPLE_RATE);
      for (int i = delay; i < sound.length; i++) {
        sound[i] += gain * dry[i - delay];
      }
    }
  }

  private static double level(float[] sound) {
    double energy = Double.MIN_NORMAL;
    for (float sample : sound) {
      energy += sample * sample;
    }
    return Math.sqrt(energy / sound.length);
  }
}
