package org.alankar.analysis.pitch.training;

import static org.alankar.analysis.pitch.Frames.HOP;

import java.util.ArrayList;
import java.util.List;
import org.alankar.analysis.audio.Audio;

/**
 * An endless, seeded supply of made-up recordings whose true pitch is known: a real or a synthetic
 * voice, or none, with a drone, a band, noise and hum, through a room and a microphone. Levels are
 * in decibels against the voice.
 */
final class Scenes {
  private static final int SYNTHETIC_DRONES = 60;
  private static final double DRONE_SECONDS = 12;

  private final List<Clip> clips;
  private final Mix mix;
  private final Chance chance;
  private final List<float[]> bands = new ArrayList<>();
  private final List<float[]> realDrones = new ArrayList<>();
  private final List<float[]> syntheticDrones = new ArrayList<>();

  /** The shares of scenes with a synthetic voice, with none, with a drone and with a band. */
  record Mix(double synthetic, double voiceless, double drone, double band) {
    static final Mix SOLO = new Mix(0.33, 0.07, 0.42, 0.12);
    static final Mix ACCOMPANIED = new Mix(0.14, 0.03, 0.14, 0.82);
  }

  /** A recording, its true cents by frame (0: nobody sings; NaN: unknown), and its company. */
  static final class Scene {
    final Audio audio;
    final double[] cents;
    final boolean band;

    Scene(float[] samples, double[] cents, boolean band) {
      audio = new Audio(samples);
      this.cents = cents;
      this.band = band;
    }
  }

  Scenes(List<Clip> clips, Mix mix, long seed) {
    this.clips = clips;
    this.mix = mix;
    chance = new Chance(seed);
    for (Clip clip : clips) {
      bands.add(Sounds.without(clip.withBand().samples(), clip.solo().samples()));
      realDrones.add(Sounds.without(clip.overDrone().samples(), clip.solo().samples()));
    }
    for (int i = 0; i < Math.min(SYNTHETIC_DRONES, clips.size()); i++) {
      syntheticDrones.add(
          i % 4 == 3
              ? Backdrops.reeds(DRONE_SECONDS, true, chance)
              : Backdrops.tanpura(DRONE_SECONDS, chance));
    }
  }

  Scene next() {
    boolean voiceless = chance.of(mix.voiceless());
    boolean synthetic = !voiceless && chance.of(mix.synthetic());
    boolean band = chance.of(mix.band()) && !(voiceless && mix.equals(Mix.SOLO));
    float[] drone = chance.of(voiceless && !band ? 0.7 : mix.drone()) ? drone(voiceless) : null;
    int clip = chance.below(clips.size());
    double ratio = semitones(chance.of(0.8) ? chance.between(-4, 4) : chance.between(-11, 15));
    Singing voice;
    if (voiceless) {
      voice = Singing.none(chance.between(2, 12));
    } else if (synthetic) {
      double saHz = drone != null && chance.of(0.7) ? saOf(drone) : anySa();
      voice = RandomVoice.sing(saHz, chance.of(band ? 0.85 : 0.6), chance);
    } else {
      voice = Singing.of(clips.get(clip), ratio);
    }

    int before = pauseFrames();
    double[] cents = new double[before + voice.cents.length + pauseFrames()];
    System.arraycopy(voice.cents, 0, cents, before, voice.cents.length);
    float[] sound = new float[cents.length * HOP];
    if (chance.of(0.25)) {
      Channel.shade(voice.samples, chance);
    }
    Sounds.add(voice.samples, 0, sound, before * HOP);
    if (!voiceless && chance.of(0.2)) {
      Channel.reverberate(sound, chance);
    }
    if (drone != null) {
      int start = chance.of(0.3) ? before * HOP : 0;
      int length = start > 0 ? voice.samples.length : sound.length;
      float[] loop = Sounds.looped(drone, chance.below(drone.length), length);
      Sounds.add(
          loop, chance.of(0.7) ? chance.between(-15, -4) : chance.between(-30, 0), sound, start);
    }
    if (band) {
      addBand(clip, ratio, before * HOP, sound);
    }
    addRoom(sound, voiceless && drone == null && !band);
    Channel.record(sound, chance);
    return new Scene(sound, cents, band);
  }

  /** One steady reed with no voice over it cannot be told from a steady tone, so it never is. */
  private float[] drone(boolean voiceless) {
    if (!voiceless && chance.of(0.08)) {
      return Backdrops.reeds(DRONE_SECONDS, false, chance);
    }
    float[] drone = chance.among(chance.of(0.55) ? realDrones : syntheticDrones);
    return Sounds.faster(drone, semitones(chance.between(-5, 5)));
  }

  /** A pitch that shares its harmonics with a drone, as a singer's Sa does. */
  private double saOf(float[] drone) {
    double partialHz = Backdrops.strongestHz(drone);
    return partialHz / Math.max(1, Math.rint(partialHz / chance.scaleBetween(110, 330)));
  }

  private double anySa() {
    return chance.of(0.15) ? chance.between(58, 75) : chance.scaleBetween(60, 1450);
  }

  private int pauseFrames() {
    return chance.of(0.15) ? (int) chance.scaleBetween(20, 600) : 0;
  }

  /** Either the clip's own accompaniment, in its key and time, or any other. */
  private void addBand(int clip, double ratio, int start, float[] sound) {
    double db = mix.equals(Mix.SOLO) ? chance.between(-10, 2) : chance.between(-7, 4);
    boolean own = chance.of(0.45);
    float[] band =
        own
            ? Sounds.faster(bands.get(clip), ratio)
            : Sounds.faster(chance.among(bands), semitones(chance.between(-5, 6)));
    int offset = own && start == 0 ? 0 : chance.below(band.length);
    Sounds.add(Sounds.looped(band, offset, sound.length), db, sound, 0);
  }

  private void addRoom(float[] sound, boolean nothingElse) {
    if (nothingElse || chance.of(0.4)) {
      double db = nothingElse ? chance.between(-20, 5) : chance.between(-50, -8);
      Sounds.add(Backdrops.noise(sound.length, chance), db, sound, 0);
    }
    if (chance.of(nothingElse ? 0.4 : 0.12)) {
      Sounds.add(Backdrops.hum(sound.length, chance), chance.between(-35, -3), sound, 0);
    }
    if (chance.of(nothingElse ? 0.5 : 0.18)) {
      float[] burst = Backdrops.burst(chance);
      boolean metronome = burst.length < Sounds.samples(0.1) && chance.of(0.6);
      int beat = Sounds.samples(metronome ? chance.between(0.4, 1) : chance.between(2, 6));
      double db = chance.between(-20, 6);
      for (int at = chance.below(beat); at < sound.length; at += beat) {
        Sounds.add(metronome ? burst : Backdrops.burst(chance), db, sound, at);
      }
    }
  }

  private static double semitones(double count) {
    return Math.pow(2, count / 12);
  }
}
