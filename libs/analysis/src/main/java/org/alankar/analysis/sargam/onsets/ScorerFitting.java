package org.alankar.analysis.sargam.onsets;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Fits a {@link SyllableScorer} by stochastic gradient descent on the cross-entropy, with weight
 * decay and a rate that falls to nothing. It is seeded: the same takes give the same weights.
 */
public final class ScorerFitting {
  private static final int STEPS = 1_500_000;
  private static final float FIRST_RATE = 0.01f;
  private static final float DECAY = 1e-4f;
  private static final int STEPS_PER_DECAY = 100;

  /** People mark an onset to within about this many frames. */
  private static final double MARK_WIDTH = 2.5;

  /** Noise on the inputs, in their own units, so that no one band is relied on. */
  private static final float INPUT_NOISE = 0.2f;

  private ScorerFitting() {}

  /** Fits on the given takes and on the made-up singing of {@link Variations#synthetic}. */
  public static SyllableScorer fit(List<MarkedCues> real) {
    List<MarkedCues> takes = new ArrayList<>(real);
    takes.addAll(Variations.synthetic());
    List<Neighbourhood> sounds =
        takes.stream().map(take -> new Neighbourhood(take.cues())).toList();
    List<float[]> targets = takes.stream().map(ScorerFitting::targets).toList();
    Random random = new Random(1);
    SyllableScorer scorer = untrained(random);
    float[] noise = new float[1 << 16];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = INPUT_NOISE * (float) random.nextGaussian();
    }
    float[] inputs = new float[Neighbourhood.INPUTS];
    float[] units = new float[SyllableScorer.HIDDEN];
    for (int step = 0; step < STEPS; step++) {
      int take = random.nextInt(takes.size());
      int frame = random.nextInt(sounds.get(take).frames());
      sounds.get(take).describe(frame, inputs);
      int from = random.nextInt(noise.length - inputs.length);
      for (int i = 0; i < inputs.length; i++) {
        inputs[i] += noise[from + i];
      }
      float rate = FIRST_RATE * (1 - step / (float) STEPS);
      float error = (float) scorer.probability(inputs, units) - targets.get(take)[frame];
      descend(scorer, inputs, units, rate * error);
      if (step % STEPS_PER_DECAY == 0) {
        decay(scorer, rate * DECAY * STEPS_PER_DECAY);
      }
    }
    return scorer;
  }

  private static SyllableScorer untrained(Random random) {
    SyllableScorer scorer = new SyllableScorer();
    for (int unit = 0; unit < SyllableScorer.HIDDEN; unit++) {
      for (float[] row : scorer.hidden) {
        row[unit] = (float) (random.nextGaussian() / Math.sqrt(Neighbourhood.INPUTS));
      }
      scorer.output[unit] = (float) (random.nextGaussian() / Math.sqrt(SyllableScorer.HIDDEN));
    }
    return scorer;
  }

  private static void descend(SyllableScorer scorer, float[] inputs, float[] units, float stride) {
    for (int unit = 0; unit < units.length; unit++) {
      float activation = units[unit];
      units[unit] = activation > 0 ? -stride * scorer.output[unit] : 0;
      scorer.output[unit] -= stride * activation;
    }
    scorer.output[units.length] -= stride;
    for (int input = 0; input < inputs.length; input++) {
      SyllableScorer.addScaled(units, inputs[input], scorer.hidden[input]);
    }
    SyllableScorer.addScaled(units, 1, scorer.hidden[inputs.length]);
  }

  /** Shrinks all but the biases. */
  private static void decay(SyllableScorer scorer, float share) {
    for (int unit = 0; unit < SyllableScorer.HIDDEN; unit++) {
      for (int input = 0; input < Neighbourhood.INPUTS; input++) {
        scorer.hidden[input][unit] *= 1 - share;
      }
      scorer.output[unit] *= 1 - share;
    }
  }

  private static float[] targets(MarkedCues take) {
    float[] targets = new float[take.cues().frames()];
    for (double onset : take.onsetsSeconds()) {
      double centre = onset / take.cues().hopSeconds();
      int from = (int) Math.max(0, centre - 4 * MARK_WIDTH);
      for (int frame = from; frame < Math.min(targets.length, centre + 4 * MARK_WIDTH); frame++) {
        double away = (frame - centre) / MARK_WIDTH;
        targets[frame] = Math.max(targets[frame], (float) StrictMath.exp(-away * away / 2));
      }
    }
    return targets;
  }
}
