package org.alankar.analysis.alignment;

import java.util.ArrayList;
import java.util.List;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;
import org.jspecify.annotations.Nullable;

/**
 * One change of key in the course of a take. A coarse path is found in each likely key, and the
 * slip lies where leaving one path for another saves the most.
 *
 * @param cents the later key above the earlier
 */
record KeySlip(double seconds, double cents) {
  /** Tried beside the key that was found, since a short passage hardly shows in a histogram. */
  private static final List<Double> USUAL_CENTS = List.of(0.0, -100.0, 100.0, -200.0, 200.0);

  /** Less singing in another key is a few wrong notes. */
  private static final double SHORTEST_SECONDS = 1.5;

  /** A change of key costs as much as this long a wrong note. */
  private static final double PRICE_SECONDS = 0.4;

  /** Null if no change is worth its price. */
  static @Nullable KeySlip find(Contour reference, Contour take, PathSearch.Found found) {
    double stretch = PathSearch.bounded(found.path().stretch());
    double slice =
        PathSearch.coarseSliceSeconds(
            reference.durationSeconds() * stretch, take.durationSeconds());
    Timeline model = new Timeline(reference, slice / stretch);
    Timeline sliced = new Timeline(take, slice);
    List<Double> keys = keys(reference, take, found.transpositionCents());
    List<double[]> spent = keys.stream().map(key -> spent(model, sliced, key)).toList();
    int end = sliced.slices();
    double least =
        spent.stream().mapToDouble(costs -> costs[end]).min().orElseThrow() - PRICE_SECONDS / slice;
    float[] voicing = sliced.voicing();
    double allSeconds = take.voicedSeconds();
    double sungSeconds = 0;
    KeySlip best = null;
    for (int point = 1; point < end; point++) {
      sungSeconds += voicing[point - 1] * slice;
      if (Math.min(sungSeconds, allSeconds - sungSeconds) < SHORTEST_SECONDS) {
        continue;
      }
      for (int from = 0; from < keys.size(); from++) {
        for (int to = 0; to < keys.size(); to++) {
          double cost = spent.get(from)[point] + spent.get(to)[end] - spent.get(to)[point];
          if (cost < least) {
            least = cost;
            best = new KeySlip(point * slice, Cents.withinOctave(keys.get(to) - keys.get(from)));
          }
        }
      }
    }
    return best;
  }

  /** The take, parted near the slip, with its shorter part moved into the key of the longer. */
  Contour undone(Contour take, double partedSeconds) {
    int at = Contour.frameAt(partedSeconds);
    boolean movesTheEnd = isLate(take);
    double ratio = Math.pow(2, -shorterPartCents(take) / Cents.OCTAVE);
    double[] hz = new double[take.frames()];
    double[] confidence = new double[hz.length];
    double[] levelDb = new double[hz.length];
    for (int frame = 0; frame < hz.length; frame++) {
      hz[frame] = take.hz(frame) * ((frame >= at) == movesTheEnd ? ratio : 1);
      confidence[frame] = take.confidence(frame);
      levelDb[frame] = take.levelDb(frame);
    }
    return Contour.of(hz, confidence, levelDb);
  }

  /** Of the take's two keys the one nearer to the reference's, given that of the longer part. */
  double nearerKeyCents(Contour take, double longerCents) {
    double shorterCents = longerCents + shorterPartCents(take);
    return Math.abs(Cents.withinOctave(shorterCents)) < Math.abs(Cents.withinOctave(longerCents))
        ? shorterCents
        : longerCents;
  }

  private double shorterPartCents(Contour take) {
    return isLate(take) ? cents : -cents;
  }

  private boolean isLate(Contour take) {
    return 2 * seconds > take.durationSeconds();
  }

  private static List<Double> keys(Contour reference, Contour take, double foundCents) {
    List<Double> keys = new ArrayList<>();
    USUAL_CENTS.forEach(slip -> keys.add(foundCents + slip));
    for (double key : Transposition.candidates(reference, take)) {
      if (Transposition.isNew(key, keys)) {
        keys.add(key);
      }
    }
    return keys;
  }

  /** For each point of the take, about what the best path in a key has cost up to there. */
  private static double[] spent(Timeline model, Timeline sliced, double keyCents) {
    Costs costs = new HistogramCosts(model, sliced, keyCents);
    Path path = Dtw.cheapest(model, sliced, costs, Band.whole(model, sliced));
    float[] wanted = model.voicing();
    float[] sung = sliced.voicing();
    double[] spent = new double[sung.length + 1];
    for (int row = 0; row < wanted.length; row++) {
      int from = path.enters()[row];
      int to = path.leaves()[row];
      if (path.skipped()[row] || to == from) {
        spent[from] += Dtw.SKIP * wanted[row];
      } else {
        for (int column = from; column < to; column++) {
          double bend = column > from ? Dtw.BEND : 0;
          spent[column + 1] += costs.between(row, column) + (bend - Dtw.EXTRA) * sung[column];
        }
      }
    }
    for (int column = 0; column < sung.length; column++) {
      spent[column + 1] += spent[column] + Dtw.EXTRA * sung[column];
    }
    return spent;
  }
}
