package org.alankar.analysis.pitch.harmonic;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.pitch.Frames;
import org.alankar.analysis.pitch.PitchSettings;
import org.alankar.analysis.pitch.scorer.Candidates;
import org.alankar.analysis.pitch.scorer.Pass;
import org.alankar.analysis.pitch.scorer.Scorer;

/**
 * The default tracker. {@link Evidence} proposes a few pitches a frame and measures them, a fitted
 * {@link Scorer} says which is the voice, {@link BestPath} joins the frames, and {@link Refinement}
 * measures the chosen pitch finely. A solo and an accompanied voice differ only in the scorer.
 */
public final class HarmonicTracker {
  /** Frames scored at a time, which bounds the memory. */
  private static final int STRETCH_FRAMES = 480;

  /** What noise or a drone earns, and would add up to over a long rest. */
  private static final double STRAY_PROBABILITY = 0.05;

  private final Scorer scorer;

  /**
   * What was heard.
   *
   * @param bandShare the share of audible frames in which instruments other than a drone play
   * @param sureness the share of the singing that the contour is expected to have right
   */
  public record Heard(Contour contour, double bandShare, double sureness) {}

  public HarmonicTracker(Scorer scorer) {
    this.scorer = scorer;
  }

  /** The tracker with the built-in scorer for these settings. */
  public static HarmonicTracker builtIn(PitchSettings settings) {
    return settings.polyphonic() ? Accompanied.TRACKER : Solo.TRACKER;
  }

  public Heard hear(Audio audio, PitchSettings settings) {
    float[] power = Frames.power(audio);
    int slots = scorer.shape().slots();
    Evidence evidence = new Evidence(audio, power, settings, slots);
    BestPath path = new BestPath(power.length, slots, settings);
    double bandShare = score(evidence, power.length, path);
    Refinement refinement = new Refinement(audio, settings);
    Contour contour = measure(path, evidence, refinement, Frames.levelsDb(power), settings);
    return new Heard(contour, bandShare, sureness(contour, path, evidence));
  }

  /** Counts the singing that the rests may hide too, since a faint voice leaves gaps. */
  private static double sureness(Contour contour, BestPath path, Evidence evidence) {
    int[] choices = path.choices();
    double right = 0;
    double sung = 0;
    for (int frame = 0; frame < contour.frames(); frame++) {
      if (choices[frame] >= 0 && evidence.isDrone(frame, choices[frame])) {
        continue;
      }
      right += contour.confidence(frame);
      sung += contour.isVoiced(frame) ? 1 : Math.max(0, path.anybody(frame) - STRAY_PROBABILITY);
    }
    return right > 0 ? right / sung : 1;
  }

  private static Contour measure(
      BestPath path,
      Evidence evidence,
      Refinement refinement,
      double[] levelDb,
      PitchSettings settings) {
    int[] choices = path.choices();
    double[] cents = new double[choices.length];
    double[] confidence = new double[choices.length];
    double[] windowSeconds = new double[choices.length];
    for (int frame = 0; frame < choices.length; frame++) {
      int choice = choices[frame];
      cents[frame] = Double.NaN;
      if (choice >= 0 && !evidence.isDrone(frame, choice)) {
        double rough = Cents.toHz(path.cents(frame, choice));
        int harmonics = evidence.clearestHarmonics(frame, choice);
        cents[frame] = Cents.fromHz(refinement.refine(frame, rough, harmonics));
        confidence[frame] = path.probability(frame, choice);
        windowSeconds[frame] = refinement.windowSeconds(rough);
      }
    }
    double[] hz =
        settings.frameSeconds() > 0
            ? Polishing.averaged(cents, settings.frameSeconds())
            : Polishing.of(cents, confidence, windowSeconds);
    for (int frame = 0; frame < hz.length; frame++) {
      hz[frame] = Cents.toHz(hz[frame]);
      if (hz[frame] < settings.lowestHz() || hz[frame] > settings.highestHz()) {
        hz[frame] = 0;
        confidence[frame] = 0;
      }
    }
    return Contour.of(hz, confidence, levelDb);
  }

  /** Scores every frame, each with its full context, and returns the band's share. */
  private double score(Evidence evidence, int frames, BestPath path) {
    int context = scorer.shape().contextFrames();
    Pass pass = new Pass(scorer, Math.min(frames, STRETCH_FRAMES + 2 * context));
    List<Candidates> held = new ArrayList<>();
    int firstHeld = 0;
    int audible = 0;
    int withBand = 0;
    for (int from = 0; from < frames; from += STRETCH_FRAMES) {
      int to = Math.min(frames, from + STRETCH_FRAMES);
      int stale = Math.max(0, from - context - firstHeld);
      held.subList(0, stale).clear();
      firstHeld += stale;
      while (firstHeld + held.size() < Math.min(frames, to + context)) {
        held.add(evidence.next());
      }
      pass.run(held);
      for (int place = from - firstHeld; place < to - firstHeld; place++) {
        path.add(held.get(place), pass, place);
        if (held.get(place).count() > 0) {
          audible++;
          withBand += pass.band(place) > 0 ? 1 : 0;
        }
      }
    }
    return withBand / (double) Math.max(1, audible);
  }

  private static HarmonicTracker load(String name) {
    try (InputStream in = Objects.requireNonNull(HarmonicTracker.class.getResourceAsStream(name))) {
      return new HarmonicTracker(Scorer.fromText(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Solo {
    static final HarmonicTracker TRACKER = load("solo.weights");
  }

  private static final class Accompanied {
    static final HarmonicTracker TRACKER = load("accompanied.weights");
  }
}
