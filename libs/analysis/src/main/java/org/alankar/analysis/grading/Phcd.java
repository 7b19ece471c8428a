package org.alankar.analysis.grading;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Objects;
import org.alankar.analysis.pitch.Cents;

/**
 * The pitch-histogram cosine distance between a note of the reference and of the take (Puranik
 * 2019, 6.1), with bins of 100, 50, 20 and 10 cents. Each is from 0 (alike) to 1 (nothing shared).
 * Unlike the paper's, the bins are centred on the reference note, so that a note in tune never
 * falls on an edge.
 */
public record Phcd(
    @JsonProperty("cents_100") double cents100,
    @JsonProperty("cents_50") double cents50,
    @JsonProperty("cents_20") double cents20,
    @JsonProperty("cents_10") double cents10) {
  private static final Phcd NOTHING_SHARED = new Phcd(1, 1, 1, 1);

  /** Both arrays hold voiced frames, in cents from the reference note. */
  static Phcd between(double[] reference, double[] take) {
    return new Phcd(
        distance(reference, take, 100),
        distance(reference, take, 50),
        distance(reference, take, 20),
        distance(reference, take, 10));
  }

  /** The mean over a take's notes, each weighed by its length in the reference. */
  static Phcd overall(List<NoteResult> notes) {
    double[] sums = new double[4];
    double total = 0;
    for (NoteResult note : notes) {
      Phcd phcd = Objects.requireNonNullElse(note.phcd(), NOTHING_SHARED);
      double seconds = note.referenceEndSeconds() - note.referenceStartSeconds();
      sums[0] += seconds * phcd.cents100;
      sums[1] += seconds * phcd.cents50;
      sums[2] += seconds * phcd.cents20;
      sums[3] += seconds * phcd.cents10;
      total += seconds;
    }
    return new Phcd(sums[0] / total, sums[1] / total, sums[2] / total, sums[3] / total);
  }

  /** Puranik's rule-based score (6.2), from 0 to 1: each distance weighs as its bins' width. */
  double ruleScore() {
    return 1 - (100 * cents100 + 50 * cents50 + 20 * cents20 + 10 * cents10) / (100 + 50 + 20 + 10);
  }

  private static double distance(double[] reference, double[] take, int binCents) {
    double[] wanted = histogram(reference, binCents);
    double[] sung = histogram(take, binCents);
    double norms = Math.sqrt(dot(wanted, wanted) * dot(sung, sung));
    return norms == 0 ? 1 : Math.max(0, 1 - dot(wanted, sung) / norms);
  }

  private static double[] histogram(double[] cents, int binCents) {
    double[] counts = new double[(int) Cents.OCTAVE / binCents];
    for (double offset : cents) {
      counts[Math.floorMod(Math.round(offset / binCents), counts.length)]++;
    }
    return counts;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int bin = 0; bin < first.length; bin++) {
      sum += first[bin] * second[bin];
    }
    return sum;
  }
}
