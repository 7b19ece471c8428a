package org.alankar.analysis.ornament;

import java.util.List;
import org.alankar.analysis.alignment.Alignment;
import org.alankar.analysis.pitch.Contour;

/** Rates a take on each ornament of its reference. */
public final class OrnamentJudge {
  private OrnamentJudge() {}

  public static OrnamentAssessment judge(
      Contour reference,
      List<Ornament> ornaments,
      Contour take,
      Alignment alignment,
      OrnamentProfile profile) {
    return OrnamentAssessment.NONE;
  }
}
