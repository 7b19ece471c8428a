package org.alankar.analysis.pitch;

import java.util.ArrayList;
import java.util.List;
import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.findings.Warning;
import org.alankar.analysis.pitch.PitchSettings.Tracker;
import org.alankar.analysis.pitch.harmonic.HarmonicTracker;

/** Runs the tracker that the settings choose, and says when its contour is in doubt. */
public final class Tracking {
  /** Nearly all MIR-1K clips with a band lie above this, and those with a tanpura far below. */
  private static final double ACCOMPANIED_SHARE = 0.35;

  /** Below this mean confidence, about one sung frame in five is wrong or missed on MIR-1K. */
  private static final double UNSURE_CONFIDENCE = 0.8;

  /** The other trackers report the strength of a period, which runs lower than a probability. */
  private static final double UNSURE_PERIODICITY = 0.5;

  private static final Warning ACCOMPANIED =
      new Warning(
          "seems_accompanied",
          "Instruments seem to play in this recording, but it was heard as a solo voice. Record"
              + " with headphones, or have it analysed with the polyphonic setting.");

  private static final Warning UNSURE =
      new Warning(
          "unsure_track",
          "The pitch of the voice was hard to follow, so some notes may be misjudged. Record"
              + " closer to the microphone, in a quieter room.");

  private Tracking() {}

  /** A contour, and the reasons to doubt it. */
  public record Result(Contour contour, List<Warning> warnings) {
    public Result {
      warnings = List.copyOf(warnings);
    }
  }

  public static Result track(Audio audio, PitchSettings settings) {
    List<Warning> warnings = new ArrayList<>();
    Contour contour =
        switch (settings.tracker()) {
          case HARMONIC -> hear(audio, settings, warnings);
          case PYIN -> new Pyin().track(audio, settings);
          case SPECTRAL_YIN -> new SpectralYin().track(audio, settings);
          case GLOTTAL_CLOSURE -> new GlottalClosure().track(audio, settings);
        };
    double least = settings.tracker() == Tracker.HARMONIC ? UNSURE_CONFIDENCE : UNSURE_PERIODICITY;
    if (meanConfidence(contour) < least) {
      warnings.add(UNSURE);
    }
    return new Result(contour, warnings);
  }

  private static Contour hear(Audio audio, PitchSettings settings, List<Warning> warnings) {
    HarmonicTracker.Heard heard = HarmonicTracker.builtIn(settings).hear(audio, settings);
    if (!settings.polyphonic() && heard.bandShare() > ACCOMPANIED_SHARE) {
      warnings.add(ACCOMPANIED);
    }
    return heard.contour();
  }

  /** Over the sung frames; 1 where there are none to doubt. */
  private static double meanConfidence(Contour contour) {
    double sum = 0;
    int sung = 0;
    for (int frame = 0; frame < contour.frames(); frame++) {
      if (contour.isVoiced(frame)) {
        sum += contour.confidence(frame);
        sung++;
      }
    }
    return sung == 0 ? 1 : sum / sung;
  }
}
