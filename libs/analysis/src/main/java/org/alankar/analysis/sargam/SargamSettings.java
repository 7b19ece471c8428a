package org.alankar.analysis.sargam;

import java.util.List;
import org.alankar.analysis.notes.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * How a sargam take is heard.
 *
 * @param sa in hertz ("138.6") or by name ("C#3", "C#", "kali 1"); null to find it in the take
 * @param tuning what errors are measured from
 * @param expected the notes to be sung ("S R G m P D N S'", "Sa Re Ga", "Bhairav"); null for any
 * @param corrections applied to the detector's onsets, always in the order of {@link Correction}
 */
public record SargamSettings(
    @Nullable String sa,
    Tuning tuning,
    @Nullable String expected,
    Detector detector,
    List<Correction> corrections) {

  public static final SargamSettings DEFAULT =
      new SargamSettings(null, Tuning.EQUAL, null, Detector.COMBINED, List.of());

  /** How the start of each note is found. All but the first are Singh's (2018). */
  public enum Detector {
    /** Syllables and steps of pitch. The only one for both legato and repeated notes. */
    COMBINED,
    SPECTRAL_FLUX,
    COSINE_DISTANCE,
    PITCH_CONFIDENCE
  }

  /** Singh's two ways of weeding out false onsets. */
  public enum Correction {
    /** Keeps an onset only where the pitch is stable on just one side of it. */
    ONSET_MARKER,
    /** Parts notes where the swara changes, and drops those that are too short. */
    PITCH_CONFIDENCE
  }

  /** Refuses a Sa or a sequence that cannot be read, pointing at the place. Blank means null. */
  public SargamSettings {
    if (tuning == null || detector == null) {
      throw new IllegalArgumentException("A tuning and a detector must be named.");
    }
    if (corrections == null || corrections.stream().anyMatch(correction -> correction == null)) {
      throw new IllegalArgumentException("The corrections must be a list, which may be empty.");
    }
    corrections = corrections.stream().distinct().sorted().toList();
    sa = sa == null || sa.isBlank() ? null : sa.strip();
    expected = expected == null || expected.isBlank() ? null : expected;
    if (sa != null) {
      GivenSa.parse(sa);
    }
    if (expected != null) {
      Notation.parse(expected);
    }
  }

  public SargamSettings withSa(@Nullable String other) {
    return new SargamSettings(other, tuning, expected, detector, corrections);
  }

  public SargamSettings expecting(@Nullable String other) {
    return new SargamSettings(sa, tuning, other, detector, corrections);
  }

  public SargamSettings with(Tuning other) {
    return new SargamSettings(sa, other, expected, detector, corrections);
  }

  public SargamSettings with(Detector other, List<Correction> itsCorrections) {
    return new SargamSettings(sa, tuning, expected, other, itsCorrections);
  }
}
