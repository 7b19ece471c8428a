package org.alankar.analysis.alignment;

import java.util.List;
import java.util.OptionalDouble;

/**
 * From the reference's time to the take's, in straight pieces. The pieces are in order on both
 * clocks and never overlap. What the singer left out lies between pieces.
 */
public record TimeMap(List<Piece> pieces) {
  public TimeMap {
    pieces = List.copyOf(pieces);
  }

  /** A stretch of the reference, and the stretch of the take that sings it at an even pace. */
  public record Piece(
      double referenceStartSeconds,
      double referenceEndSeconds,
      double startSeconds,
      double endSeconds) {
    private double takeSeconds(double referenceSeconds) {
      double length = referenceEndSeconds - referenceStartSeconds;
      double share = length > 0 ? (referenceSeconds - referenceStartSeconds) / length : 0;
      return startSeconds + share * (endSeconds - startSeconds);
    }
  }

  /**
   * When the take sings a moment of the reference; empty where it was not sung. Where the singer
   * paused at that very moment, this is the end of the pause.
   */
  public OptionalDouble takeSeconds(double referenceSeconds) {
    int low = 0;
    int high = pieces.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (pieces.get(middle).referenceStartSeconds() <= referenceSeconds) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low > 0 && referenceSeconds <= pieces.get(low - 1).referenceEndSeconds()
        ? OptionalDouble.of(pieces.get(low - 1).takeSeconds(referenceSeconds))
        : OptionalDouble.empty();
  }
}
