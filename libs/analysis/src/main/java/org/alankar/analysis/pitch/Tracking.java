package org.alankar.analysis.pitch;

import java.util.List;
import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.findings.Warning;

/** Runs the tracker that the settings choose. */
public final class Tracking {
  private Tracking() {}

  /** A contour, and the reasons to doubt it. */
  public record Result(Contour contour, List<Warning> warnings) {}

  public static Result track(Audio audio, PitchSettings settings) {
    PitchTracker tracker =
        switch (settings.tracker()) {
          case HARMONIC, PYIN -> new Pyin();
          case SPECTRAL_YIN -> new SpectralYin();
          case GLOTTAL_CLOSURE -> new GlottalClosure();
        };
    return new Result(tracker.track(audio, settings), List.of());
  }
}
