package org.alankar.analysis.pitch.harmonic;

import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.PitchSettings;
import org.alankar.analysis.pitch.scorer.Candidates;
import org.alankar.analysis.pitch.scorer.Pass;

/**
 * Chooses a candidate, or none, for every frame by Viterbi. The scorer has seen the context
 * already, so the costs are light: they only stop the choice from flickering.
 */
final class BestPath {
  /** Costs are in log-odds, as the scores are. */
  private static final float VOICING_SWITCH = 2;

  private static final float COST_PER_CENT = 0.006f;
  private static final float DEAREST_JUMP = 7;

  /** The scorer's "nobody" also covers singing that no candidate matched, so it runs high. */
  private static final float SINGING_ALLOWANCE = 0.4f;

  /** A fast gamak moves this far in a frame. */
  private static final float FREE_CENTS = 60;

  /** What the greatest octave bias gives the lower of two candidates an octave apart. */
  private static final float FULL_BIAS = 12;

  /** The bias grows no further beyond this, or it would leap two octaves. */
  private static final float OCTAVE = (float) Cents.OCTAVE;

  /** Candidates this near each other are one pitch, and share their probability. */
  private static final float SAME_CENTS = 50;

  private final int slots;
  private final float jumpCost;
  private final float switchCost;
  private final float biasPerCent;
  private final float threshold;
  private final float[] cents;
  private final float[] probability;
  private final byte[] cameFrom;
  private final float[] score;
  private float[] best;
  private float[] next;
  private int frames;
  private int lastCount;

  BestPath(int length, int slots, PitchSettings settings) {
    this.slots = slots;
    jumpCost = (float) settings.jumpCost();
    // Or a dear jump would simply be made by way of a one-frame rest.
    switchCost = VOICING_SWITCH * Math.max(1, jumpCost);
    biasPerCent = (float) (FULL_BIAS * settings.octaveBias() / OCTAVE);
    double odds = settings.voicingThreshold() / (1 - settings.voicingThreshold());
    threshold = (float) Math.log(odds) - SINGING_ALLOWANCE;
    cents = new float[length * slots];
    probability = new float[length * slots];
    cameFrom = new byte[length * (slots + 1)];
    score = new float[slots];
    best = new float[slots + 1];
    next = new float[slots + 1];
  }

  /** Adds the next frame, whose scores are at {@code place} in a pass. */
  void add(Candidates candidates, Pass pass, int place) {
    int count = candidates.count();
    weigh(candidates, pass, place);
    next[slots] = arriveSilent();
    for (int i = 0; i < count; i++) {
      next[i] = arrive(i) + score[i] - threshold - next[slots];
    }
    next[slots] = 0;
    float[] spare = best;
    best = next;
    next = spare;
    lastCount = count;
    frames++;
  }

  /** The chosen candidate of each frame, or −1 where nobody sings. */
  int[] choices() {
    int[] choices = new int[frames];
    int state = slots;
    for (int i = 0; i < lastCount; i++) {
      state = best[i] > best[state] ? i : state;
    }
    for (int frame = frames - 1; frame >= 0; frame--) {
      choices[frame] = state == slots ? -1 : state;
      state = cameFrom[frame * (slots + 1) + state];
    }
    return choices;
  }

  float cents(int frame, int candidate) {
    return cents[frame * slots + candidate];
  }

  /** The probability that somebody sings a candidate's pitch. */
  float probability(int frame, int candidate) {
    float sum = 0;
    for (int i = frame * slots; i < (frame + 1) * slots; i++) {
      sum += Math.abs(cents[i] - cents(frame, candidate)) < SAME_CENTS ? probability[i] : 0;
    }
    return sum;
  }

  /** The probability that somebody sings any candidate of a frame. */
  float anybody(int frame) {
    float sum = 0;
    for (int i = frame * slots; i < (frame + 1) * slots; i++) {
      sum += probability[i];
    }
    return sum;
  }

  /**
   * Scores each candidate by the odds that anybody sings, less its distance from the favourite, so
   * that doubt between two octaves does not make a gap.
   */
  private void weigh(Candidates candidates, Pass pass, int place) {
    int first = frames * slots;
    float odds = Float.MIN_NORMAL;
    int likeliest = 0;
    for (int i = 0; i < candidates.count(); i++) {
      float logOdds = Math.min(30, pass.voice(place, i));
      cents[first + i] = candidates.cents(i);
      probability[first + i] = (float) Math.exp(logOdds);
      odds += probability[first + i];
      score[i] = logOdds;
      likeliest = logOdds > score[likeliest] ? i : likeliest;
    }
    float favourite = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < candidates.count(); i++) {
      float above = candidates.cents(i) - candidates.cents(likeliest);
      score[i] -= biasPerCent * Math.max(-OCTAVE, Math.min(OCTAVE, above));
      favourite = Math.max(favourite, score[i]);
    }
    float anybody = (float) Math.log(odds);
    for (int i = 0; i < candidates.count(); i++) {
      probability[first + i] /= 1 + odds;
      score[i] += anybody - favourite;
    }
  }

  private float arriveSilent() {
    int origin = slots;
    float most = best[slots];
    for (int i = 0; i < lastCount; i++) {
      if (best[i] - switchCost > most) {
        most = best[i] - switchCost;
        origin = i;
      }
    }
    cameFrom[frames * (slots + 1) + slots] = (byte) origin;
    return most;
  }

  private float arrive(int candidate) {
    int origin = slots;
    float most = best[slots] - switchCost;
    for (int i = 0; i < lastCount; i++) {
      float beyond = Math.abs(cents(frames, candidate) - cents(frames - 1, i)) - FREE_CENTS;
      float way = best[i] - jumpCost * Math.min(DEAREST_JUMP, COST_PER_CENT * Math.max(0, beyond));
      if (way > most) {
        most = way;
        origin = i;
      }
    }
    cameFrom[frames * (slots + 1) + candidate] = (byte) origin;
    return most;
  }
}
