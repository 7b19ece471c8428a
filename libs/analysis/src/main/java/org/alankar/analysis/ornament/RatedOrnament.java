package org.alankar.analysis.ornament;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one ornament of the reference was sung. Where it was not, the take's times and the measures
 * are null.
 *
 * @param score from 0 to 100; a better rating always has a higher score
 * @param comment one sentence that a teacher might say
 */
public record RatedOrnament(
    Ornament.Kind kind,
    @Nullable Double startSeconds,
    @Nullable Double endSeconds,
    double referenceStartSeconds,
    double referenceEndSeconds,
    Rating rating,
    double score,
    String comment,
    List<Part> parts,
    @Nullable Measures measures) {
  public RatedOrnament {
    parts = List.copyOf(parts);
  }
}
