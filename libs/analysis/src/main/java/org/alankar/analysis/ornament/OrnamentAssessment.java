package org.alankar.analysis.ornament;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The verdict on a take's ornaments; score and summary are null where the reference has none. */
public record OrnamentAssessment(
    @Nullable Double score, List<RatedOrnament> ornaments, @Nullable Summary summary) {
  public static final OrnamentAssessment NONE = new OrnamentAssessment(null, List.of(), null);

  /** What a report says of the ornaments together. */
  public record Summary(String singerClass) {}
}
