package org.alankar.analysis.alignment;

import org.alankar.analysis.pitch.Contour;

/**
 * Finds key, tempo and path from coarse to fine (Salvador and Chan 2007). Only the coarsest slices
 * are searched in full, once for each likely key and tempo. Each finer level searches a band around
 * the path before it, so time and memory grow linearly with length. The reference is sliced at the
 * singer's tempo, so that an even tempo bends nothing.
 */
final class PathSearch {
  static final double FINEST_SLICE_SECONDS = 0.02;

  private static final int ZOOM = 4;
  private static final double COARSE_CELLS_PER_SECOND = 1000;
  private static final double RADIUS_SLICES = 8;
  private static final double MOST_STRETCH = 3;

  /** A tempo this near the reference's needs no trial of its own. */
  private static final double NEAR_STRETCH = 1.15;

  /** A path, and the key in which it was found. */
  record Found(Path path, double transpositionCents) {}

  private final Contour reference;
  private final Contour take;

  PathSearch(Contour reference, Contour take) {
    this.reference = reference;
    this.take = take;
  }

  Found find() {
    Found found = coarsest();
    while (found.path().take().sliceSeconds() > 1.5 * FINEST_SLICE_SECONDS) {
      found = refined(found);
    }
    return found;
  }

  private Found coarsest() {
    double byLength = bounded(take.voicedSeconds() / Math.max(0.01, reference.voicedSeconds()));
    double[] stretches =
        Math.max(byLength, 1 / byLength) < NEAR_STRETCH
            ? new double[] {byLength}
            : new double[] {byLength, 1};
    double wanted = reference.durationSeconds() * Math.max(1, byLength);
    double sung = take.durationSeconds();
    double slice = ZOOM * FINEST_SLICE_SECONDS;
    while (wanted * sung / (slice * slice) > COARSE_CELLS_PER_SECOND * (wanted + sung)) {
      slice *= 2;
    }
    Timeline sliced = new Timeline(take, slice);
    Found best = null;
    for (double cents : Transposition.candidates(reference, take)) {
      for (double stretch : stretches) {
        Timeline model = new Timeline(reference, slice / stretch);
        Costs costs = new HistogramCosts(model, sliced, cents);
        Path path = Dtw.cheapest(model, sliced, costs, Band.whole(model, sliced));
        if (best == null || path.cost() < best.path().cost()) {
          best = new Found(path, cents);
        }
      }
    }
    return java.util.Objects.requireNonNull(best);
  }

  private Found refined(Found coarse) {
    double coarseSlice = coarse.path().take().sliceSeconds();
    double slice = Math.max(FINEST_SLICE_SECONDS, coarseSlice / ZOOM);
    Timeline model = new Timeline(reference, slice / bounded(coarse.path().stretch()));
    Timeline sliced = new Timeline(take, slice);
    double cents = coarse.transpositionCents();
    boolean finest = slice < 1.5 * FINEST_SLICE_SECONDS;
    Costs costs =
        finest ? new PitchCosts(model, sliced, cents) : new HistogramCosts(model, sliced, cents);
    Band band = Band.around(coarse.path(), model, sliced, RADIUS_SLICES * coarseSlice);
    Path path = Dtw.cheapest(model, sliced, costs, band);
    return new Found(path, finest ? Transposition.along(path, cents) : cents);
  }

  private static double bounded(double stretch) {
    return Math.max(1 / MOST_STRETCH, Math.min(MOST_STRETCH, stretch));
  }
}
