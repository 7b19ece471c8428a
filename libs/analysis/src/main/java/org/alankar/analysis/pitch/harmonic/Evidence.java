package org.alankar.analysis.pitch.harmonic;

import static org.alankar.analysis.pitch.harmonic.Spectrogram.BINS;
import static org.alankar.analysis.pitch.harmonic.Spectrogram.BIN_HZ;

import java.util.BitSet;
import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Frames;
import org.alankar.analysis.pitch.PitchSettings;
import org.alankar.analysis.pitch.scorer.Candidates;

/**
 * Goes through a take frame by frame, proposes pitches, and measures what speaks for each. The
 * divisors only bring each measurement to about ±1. After any change here the scorers must be
 * fitted again.
 */
public final class Evidence {
  private static final int SINGLE_HARMONICS = 8;
  private static final int OF_FRAME = 14;
  private static final int OF_SERIES = 21;
  public static final int MEASUREMENTS = OF_FRAME + 5 * SINGLE_HARMONICS + OF_SERIES;

  private static final int NEAR_FRAMES = 3;
  private static final int FAR_FRAMES = 12;
  private static final int PERIODICITY_SAMPLES = 320;
  private static final float TINY = 1e-12f;

  /** No voice stays this close to its least level for a third of the time, without a breath. */
  private static final float UNCHANGING_DB = 3;

  /** Something else is sung over an unchanging tone if the take is this much louder elsewhere. */
  private static final float OVERSUNG_DB = 3;

  private final float[] samples;
  private final int slots;
  private final Loudness loudness;
  private final Spectrogram spectrogram;
  private final Background background;
  private final Salience salience;
  private final Peaks peaks = new Peaks();
  private final Harmonics harmonics = new Harmonics();
  private final float[] values = new float[MEASUREMENTS];
  private final float[] ofBackground = new float[3];
  private final float[][] around = new float[4][];
  private final int[] clearest;
  private final BitSet drones = new BitSet();
  private int frame = -1;
  private int written;

  /** Takes {@link Frames#power} of the audio, and how many pitches to propose a frame. */
  public Evidence(Audio audio, float[] power, PitchSettings settings, int slots) {
    samples = audio.samples();
    this.slots = slots;
    loudness = new Loudness(power);
    spectrogram = new Spectrogram(audio, loudness, Background.LOOK_AHEAD_FRAMES + 4 * FAR_FRAMES);
    background = new Background(spectrogram, loudness);
    salience = new Salience(slots, settings);
    clearest = new int[power.length * slots];
  }

  /** The candidates of the next frame. */
  public Candidates next() {
    frame++;
    Candidates candidates = new Candidates(slots, MEASUREMENTS);
    if (!loudness.isAudible(frame)) {
      return candidates;
    }
    if (background.moveTo(frame)) {
      measureBackground();
    }
    float[] db = spectrogram.at(frame);
    around[0] = spectrogram.at(frame - FAR_FRAMES);
    around[1] = spectrogram.at(frame - NEAR_FRAMES);
    around[2] = spectrogram.at(frame + NEAR_FRAMES);
    around[3] = spectrogram.at(frame + FAR_FRAMES);
    peaks.find(db, background.usualDb);
    salience.propose(peaks);
    written = 0;
    measureFrame();
    for (int i = 0; i < salience.count; i++) {
      harmonics.match(peaks, salience.hz[i]);
      written = OF_FRAME;
      measureSingleHarmonics(db);
      measureShares(i);
      measureLevels(db, i);
      put(2 * periodicity(Audio.SAMPLE_RATE / harmonics.hz) - 1);
      clearest[frame * slots + i] = harmonics.clearest(peaks);
      candidates.add((float) Cents.fromHz(harmonics.hz), values);
    }
    return candidates;
  }

  /** See {@link Harmonics#clearest}. */
  int clearestHarmonics(int pastFrame, int candidate) {
    return clearest[pastFrame * slots + candidate];
  }

  /**
   * Whether a candidate never stops or changes, under louder sound. One reed can pass for a voice.
   */
  boolean isDrone(int pastFrame, int candidate) {
    return drones.get(pastFrame * slots + candidate);
  }

  /** How loud the background is, and how tonal. */
  private void measureBackground() {
    float usualTop = Spectrogram.FLOOR_DB;
    float leastTop = Spectrogram.FLOOR_DB;
    float jaggedness = 0;
    for (int bin = Peaks.LOWEST_BIN; bin < BINS / 2; bin++) {
      usualTop = Decibels.louder(usualTop, background.usualDb[bin]);
      leastTop = Decibels.louder(leastTop, background.leastDb[bin]);
      jaggedness += Math.abs(background.usualDb[bin + 2] - background.usualDb[bin]);
    }
    ofBackground[0] = usualTop / 20 + 1;
    ofBackground[1] = leastTop / 20 + 2;
    ofBackground[2] = jaggedness / (2 * BINS) - 0.5f;
  }

  /** The level and its course, and the shape of the spectrum. */
  private void measureFrame() {
    float level = loudness.db(frame);
    put(level / 15 + 1);
    put((level - loudness.nearbyDb(frame)) / 12 + 1);
    for (int distance = 1; distance <= 2; distance++) {
      put((loudness.db(frame - distance) - level) / (3 * distance));
      put((loudness.db(frame + distance) - level) / (3 * distance));
    }
    put((Decibels.of(peaks.totalPower + TINY) - level) / 6);
    put((peaks.topDb - level) / 6 + 0.5f);
    put((4 * Decibels.of(peaks.meanCompressed(0, 64)) - level) / 10 + 2);
    put((4 * Decibels.of(peaks.meanCompressed(64, 192)) - level) / 15 + 2);
    put(peaks.totalWeight / (peaks.topWeight + TINY) / 4 - 1);
    for (float value : ofBackground) {
      put(value);
    }
  }

  /** For each low harmonic: its level, alone and over its surroundings; its fit; its movement. */
  private void measureSingleHarmonics(float[] db) {
    float spacing = harmonics.hz / BIN_HZ;
    for (int h = 1; h <= SINGLE_HARMONICS; h++) {
      if (h <= harmonics.count) {
        int bin = (int) (h * spacing + 0.5f);
        put(Math.max(-50, db[bin] - peaks.topDb) / 15 + 1.5f);
        put((db[bin] - Spectrogram.between(db, (h - 0.5f) * spacing)) / 15);
        put((db[bin] - background.usualDb[bin]) / 15 - 0.5f);
        put(harmonics.fit[h]);
        float unrest = Math.abs(slope(around[1], bin) - slope(around[2], bin));
        put(harmonics.fit[h] * (Decibels.of(unrest + 0.3f) / 4 - 1));
      } else {
        put(-2);
        put(0);
        put(-0.5f);
        put(0);
        put(0);
      }
    }
  }

  /** How much of the spectrum the series explains, and whether a higher pitch would do as well. */
  private void measureShares(int candidate) {
    float weight = TINY;
    float power = TINY;
    float odd = 0;
    float notThird = 0;
    float centre = 0;
    float fit = 0;
    float sharpness = 0;
    for (int h = 1; h <= harmonics.count; h++) {
      int peak = harmonics.peak[h];
      if (peak >= 0) {
        float own = peaks.weight[peak];
        weight += own;
        power += peaks.power[peak];
        odd += h % 2 * own;
        notThird += Math.min(1, h % 3) * own;
        centre += h * own;
        fit += harmonics.fit[h] * own;
        sharpness += peaks.sharpness[peak] * own;
      }
    }
    put((Decibels.of(harmonics.hz) - 24) / 3);
    put(3 * salience.strength[candidate] / salience.strength[0] - 2);
    put(3 * salience.strength[candidate] / peaks.totalWeight - 1);
    put(3 * weight / peaks.totalWeight - 1.5f);
    put(2 * power / peaks.totalPower - 1);
    put(Decibels.of(Math.max(0, 1 - power / peaks.totalPower) + 1e-3f) / 10 + 1);
    put(Decibels.of(power) / 15 + 1);
    put(4 * odd / weight - 2);
    put(4 * notThird / weight - 2.5f);
    put(centre / weight / 3 - 1.5f);
    put(6 * fit / weight - 5);
    put(sharpness / weight / 2 - 3.5f);
  }

  /** The series against the background, against itself earlier and later, and its upper part. */
  private void measureLevels(float[] db, int candidate) {
    float spacing = harmonics.hz / BIN_HZ;
    float total = TINY;
    float overLeast = 0;
    float overUsual = 0;
    float upperContrast = 0;
    float unrest = 0;
    int first = written;
    for (int i = 0; i < around.length; i++) {
      put(0);
    }
    for (int h = 1; h <= harmonics.count; h++) {
      int bin = (int) (h * spacing + 0.5f);
      if (h > SINGLE_HARMONICS) {
        upperContrast += db[bin] - db[(int) ((h - 0.5f) * spacing + 0.5f)];
      }
      if (harmonics.peak[h] >= 0) {
        float own = peaks.weight[harmonics.peak[h]];
        total += own;
        overLeast += own * (db[bin] - background.leastDb[bin]);
        overUsual += own * (db[bin] - background.usualDb[bin]);
        unrest += own * Math.abs(slope(around[1], bin) - slope(around[2], bin));
        for (int i = 0; i < around.length; i++) {
          values[first + i] += own * (around[i][bin] - db[bin]);
        }
      }
    }
    for (int i = 0; i < around.length; i++) {
      values[first + i] /= 10 * total;
    }
    if (overLeast < UNCHANGING_DB * total
        && overLeast - overUsual < UNCHANGING_DB * total
        && loudness.db(frame) < -OVERSUNG_DB) {
      drones.set(frame * slots + candidate);
    }
    put(overLeast / total / 15 - 2);
    put(overUsual / total / 10 - 1.5f);
    put(upperContrast / 60);
    put(Decibels.of(unrest / total + 0.1f) / 4 - 1);
  }

  /** Changes when a partial moves by even a small part of a bin. */
  private static float slope(float[] db, int bin) {
    return db[bin + 1] - db[bin - 1];
  }

  /** The correlation of 20 ms with itself a period later: sharper in time than the spectrum. */
  private float periodicity(float period) {
    int lag = (int) (period + 0.5f);
    int from = Math.max(0, frame * Frames.HOP - (PERIODICITY_SAMPLES + lag) / 2);
    int to = Math.min(samples.length - lag, from + PERIODICITY_SAMPLES);
    float origin = samples[from];
    float sum = 0;
    float squares = 0;
    float products = 0;
    for (int i = from; i < to; i += 2) {
      float one = samples[i] - origin;
      float other = samples[i + lag] - origin;
      sum += one + other;
      squares += one * one + other * other;
      products += one * other;
    }
    float offset = sum * sum / Math.max(1, to - from);
    return squares > offset ? (2 * products - offset) / (squares - offset) : 0;
  }

  private void put(float value) {
    values[written++] = value;
  }
}
