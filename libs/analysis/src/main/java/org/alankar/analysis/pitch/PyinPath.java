package org.alankar.analysis.pitch;

import java.util.Arrays;

/**
 * The hidden Markov model of pYIN (Mauch and Dixon, 2014, 2.2): a voiced and an unvoiced state for
 * every 10 cents, decoded by Viterbi. Frames are settled a few seconds behind the newest, so that
 * memory does not grow with the take.
 */
final class PyinPath {
  private static final double BIN_CENTS = 10;
  private static final int LONGEST_STEP_BINS = 25;
  private static final double VOICING_SWITCH = 0.01;

  /** The paper's prior for trusting YIN's candidates at all. */
  private static final double YIN_TRUST = 0.5;

  /** Lets a path leap, or cross a frame with no candidate near, in place of dying out. */
  private static final double FLOOR = 1e-12;

  private static final int HELD_FRAMES = 1000;
  private static final int LOOK_AHEAD_FRAMES = 250;

  private final double lowestCents;
  private final int bins;
  private final double[] stepWeights = new double[LONGEST_STEP_BINS + 1];
  private final short[][] cameFrom;
  private final float[][] binHz;
  private final float[][] binProbability;
  private final double[] hz;
  private final double[] confidence;

  /** Voiced states first, then the unvoiced. */
  private double[] likelihood;

  private int frame;
  private int settled;

  PyinPath(int frames, PitchSettings settings) {
    lowestCents = Cents.fromHz(settings.lowestHz());
    bins = 1 + (int) Math.round((Cents.fromHz(settings.highestHz()) - lowestCents) / BIN_CENTS);
    Arrays.setAll(stepWeights, step -> 1 - step / (double) stepWeights.length);
    int held = Math.min(HELD_FRAMES, frames);
    cameFrom = new short[held][2 * bins];
    binHz = new float[held][bins];
    binProbability = new float[held][bins];
    hz = new double[frames];
    confidence = new double[frames];
    likelihood = new double[2 * bins];
    Arrays.fill(likelihood, 1);
  }

  /** Adds a candidate to the current frame. */
  void offer(double candidateHz, double probability) {
    int bin = (int) Math.round((Cents.fromHz(candidateHz) - lowestCents) / BIN_CENTS);
    if (bin >= 0 && bin < bins) {
      binHz[frame % HELD_FRAMES][bin] = (float) candidateHz;
      binProbability[frame % HELD_FRAMES][bin] += (float) probability;
    }
  }

  void endFrame() {
    advance(binProbability[frame % HELD_FRAMES], cameFrom[frame % HELD_FRAMES]);
    frame++;
    if (frame - settled == HELD_FRAMES) {
      settleUpTo(frame - LOOK_AHEAD_FRAMES);
    }
  }

  Contour contour(double[] levelDb) {
    settleUpTo(frame);
    return Contour.of(hz, confidence, levelDb);
  }

  private void advance(float[] probability, short[] from) {
    double voiced = 0;
    for (float share : probability) {
      voiced += YIN_TRUST * share;
    }
    int best = likeliest();
    double[] next = new double[2 * bins];
    for (int state = 0; state < next.length; state++) {
      double observed = state < bins ? YIN_TRUST * probability[state] : (1 - voiced) / bins;
      if (observed > 0) {
        next[state] = observed * arrive(state, best, from) / likelihood[best];
      }
    }
    likelihood = next;
  }

  /** The likelihood of the best way into a state, whose origin is noted in {@code from}. */
  private double arrive(int state, int best, short[] from) {
    int bin = state % bins;
    double most = FLOOR * likelihood[best];
    int origin = best;
    for (int layer = 0; layer <= bins; layer += bins) {
      double voicing = layer == state - bin ? 1 - VOICING_SWITCH : VOICING_SWITCH;
      int last = Math.min(bins - 1, bin + LONGEST_STEP_BINS);
      for (int other = Math.max(0, bin - LONGEST_STEP_BINS); other <= last; other++) {
        double way = likelihood[layer + other] * voicing * stepWeights[Math.abs(other - bin)];
        if (way > most) {
          most = way;
          origin = layer + other;
        }
      }
    }
    from[state] = (short) origin;
    return most;
  }

  private int likeliest() {
    int best = 0;
    for (int state = 1; state < likelihood.length; state++) {
      best = likelihood[state] > likelihood[best] ? state : best;
    }
    return best;
  }

  private void settleUpTo(int end) {
    int state = likeliest();
    for (int at = frame - 1; at >= settled; at--) {
      int slot = at % HELD_FRAMES;
      if (at < end) {
        if (state < bins) {
          hz[at] = binHz[slot][state];
          confidence[at] = binProbability[slot][state];
        }
        Arrays.fill(binProbability[slot], 0);
      }
      state = cameFrom[slot][state];
    }
    settled = end;
  }
}
