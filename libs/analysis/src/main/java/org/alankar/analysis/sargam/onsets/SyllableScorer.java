package org.alankar.analysis.sargam.onsets;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.alankar.analysis.json.Json;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.pitch.FeatureTrack;

/**
 * How likely each frame is to start the vowel of a new syllable: a network with one hidden layer
 * over the frame's {@link Neighbourhood}. It hears the consonant between two notes of one pitch,
 * and passes over clicks, plucks and breaths. {@link ScorerFitting} fits it.
 */
public final class SyllableScorer {
  static final int HIDDEN = 32;

  /** A row for each input and one for the biases, of one weight for each hidden unit. */
  final float[][] hidden = new float[Neighbourhood.INPUTS + 1][HIDDEN];

  /** A weight for each hidden unit, and the bias. */
  final float[] output = new float[HIDDEN + 1];

  /** The stored form, with weights in whole thousandths. */
  record Stored(String fittedOn, List<List<Integer>> hidden, List<Integer> output) {}

  private static final float STORED_STEPS = 1000;

  /** Frames further than this from any singing are not scored. */
  private static final int REACH = 8;

  SyllableScorer() {}

  public static SyllableScorer builtIn() {
    return BuiltIn.SCORER;
  }

  public String toJson(String fittedOn) {
    List<List<Integer>> rows = Arrays.stream(hidden).map(SyllableScorer::stored).toList();
    return Json.write(new Stored(fittedOn, rows, stored(output))).replace("],", "],\n") + "\n";
  }

  /** A probability for each frame. */
  double[] scores(FeatureTrack cues, Contour contour) {
    Neighbourhood neighbourhood = new Neighbourhood(cues);
    float[] inputs = new float[Neighbourhood.INPUTS];
    float[] units = new float[HIDDEN];
    double[] scores = new double[contour.frames()];
    for (int frame = 0; frame < Math.min(scores.length, neighbourhood.frames()); frame++) {
      if (contour.isVoiced(frame) || contour.isVoiced(frame + REACH)) {
        neighbourhood.describe(frame, inputs);
        scores[frame] = probability(inputs, units);
      }
    }
    return scores;
  }

  /** Leaves the hidden units' activations in {@code units}. */
  double probability(float[] inputs, float[] units) {
    System.arraycopy(hidden[inputs.length], 0, units, 0, HIDDEN);
    for (int input = 0; input < inputs.length; input++) {
      addScaled(hidden[input], inputs[input], units);
    }
    double sum = output[HIDDEN];
    for (int unit = 0; unit < HIDDEN; unit++) {
      units[unit] = Math.max(0, units[unit]);
      sum += output[unit] * units[unit];
    }
    return 1 / (1 + StrictMath.exp(-sum));
  }

  static void addScaled(float[] values, float scale, float[] into) {
    for (int i = 0; i < values.length; i++) {
      into[i] += scale * values[i];
    }
  }

  private static List<Integer> stored(float[] weights) {
    return IntStream.range(0, weights.length)
        .mapToObj(i -> Math.round(weights[i] * STORED_STEPS))
        .toList();
  }

  private static final class BuiltIn {
    static final SyllableScorer SCORER = read();

    /** Token by token, since binding a record would add a tenth to a short command's time. */
    private static SyllableScorer read() {
      try (InputStream file = SyllableScorer.class.getResourceAsStream("syllable-scorer.json");
          JsonParser json = new JsonFactory().createParser(requireNonNull(file, "the scorer"))) {
        SyllableScorer scorer = new SyllableScorer();
        for (float[] row : scorer.hidden) {
          restore(json, row);
        }
        restore(json, scorer.output);
        return scorer;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private static void restore(JsonParser json, float[] weights) throws IOException {
      for (int filled = 0; filled < weights.length; ) {
        if (requireNonNull(json.nextToken(), "more weights").isNumeric()) {
          weights[filled++] = json.getIntValue() / STORED_STEPS;
        }
      }
    }
  }
}
