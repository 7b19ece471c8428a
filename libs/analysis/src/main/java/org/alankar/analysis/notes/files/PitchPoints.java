package org.alankar.analysis.notes.files;

import java.util.Arrays;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;

/** Pitch at rising times with any hop, on its way to becoming a {@link Contour}. */
final class PitchPoints {
  /** No voice or melody instrument lies outside this range; a tracker's slips may. */
  private static final double LOWEST_HZ = 20;

  private static final double HIGHEST_HZ = 5000;

  /** Trackers that centre their first frame before the sound starts go back no further. */
  private static final double EARLIEST_SECONDS = -1;

  /** Many programs leave unvoiced frames out, so a step of nearly two hops is a rest. */
  private static final double LONGEST_STEP_HOPS = 1.75;

  /** Points further apart than any tracker's were placed by hand or by stylising. */
  private static final double STYLISED_HOP_SECONDS = 0.06;

  /** No voice passes through a wider step in one hop: it is a leap, or an octave error. */
  private static final double WIDEST_SLIDE_CENTS = 300;

  /** Where confidence reaches the first, it is a probability, and below the second a mere guess. */
  private static final double SURE = 0.8;

  private static final double GUESS = 0.3;

  private static final double SAME_TIME_SECONDS = 1e-6;

  private final Limits limits;
  private double[] seconds = new double[1024];
  private double[] cents = new double[seconds.length];
  private double[] confidence = new double[seconds.length];
  private int count;
  private int voiced;
  private int outOfRange;
  private int firstOutOfRangeLine;

  PitchPoints(Limits limits) {
    this.limits = limits;
  }

  /** Adds a point, which is unvoiced unless {@code hz} is above 0. */
  void add(int line, double time, double hz, double sureness)
      throws BadInputException, UnscorableException {
    if (time > limits.maxSeconds() + 1) {
      throw limits.tooLong();
    }
    if (time < EARLIEST_SECONDS) {
      throw new BadInputException("Line " + line + ": the time is below zero.");
    }
    boolean inRange = hz >= LOWEST_HZ && hz <= HIGHEST_HZ;
    double pitch = inRange ? Cents.fromHz(hz) : Double.NaN;
    if (count > 0 && time == seconds[count - 1] && Double.compare(pitch, cents[count - 1]) == 0) {
      return;
    }
    if (count > 0 && time <= seconds[count - 1]) {
      throw new BadInputException(
          "Line "
              + line
              + ": the time is not later than the one before. A contour has one pitch at a time,"
              + " in order.");
    }
    if (count == seconds.length) {
      seconds = Arrays.copyOf(seconds, 2 * count);
      cents = Arrays.copyOf(cents, 2 * count);
      confidence = Arrays.copyOf(confidence, 2 * count);
    }
    voiced += inRange ? 1 : 0;
    if (hz > 0 && !inRange && outOfRange++ == 0) {
      firstOutOfRangeLine = line;
    }
    seconds[count] = time;
    cents[count] = pitch;
    confidence[count++] = sureness;
  }

  /**
   * Resamples to the contour's hop.
   *
   * @param isTier whether sparse points are the corners of a line, as in a stylised PitchTier
   */
  Contour contour(boolean isTier) throws BadInputException {
    if (outOfRange > voiced) {
      throw new BadInputException(
          "Line " + firstOutOfRangeLine + ": the pitch must be in hertz, from 20 to 5000.");
    }
    if (count < 2) {
      throw new BadInputException("A contour needs at least two rows of time and pitch.");
    }
    silenceGuesses();
    double hop = medianHop();
    boolean stylised = isTier && hop > STYLISED_HOP_SECONDS;
    int frames = Math.max(1, Contour.frameAt(seconds[count - 1]) + 1);
    double[] hz = new double[frames];
    double[] sureness = new double[frames];
    double[] levelDb = new double[frames];
    int before = 0;
    for (int frame = 0; frame < frames; frame++) {
      double time = Contour.secondsAt(frame);
      while (before + 2 < count && seconds[before + 1] <= time) {
        before++;
      }
      double step = seconds[before + 1] - seconds[before];
      double share = (time - seconds[before]) / step;
      double rise = cents[before + 1] - cents[before];
      int nearest = share < 0.5 ? before : before + 1;
      boolean joined = share >= 0 && share <= 1 && (stylised || step < LONGEST_STEP_HOPS * hop);
      if (joined && Math.abs(rise) <= (stylised ? Double.MAX_VALUE : WIDEST_SLIDE_CENTS)) {
        hz[frame] = Cents.toHz(cents[before] + share * rise);
      } else if (joined || Math.abs(time - seconds[nearest]) < hop / 2 + SAME_TIME_SECONDS) {
        hz[frame] = Cents.toHz(cents[nearest]);
      }
      sureness[frame] = hz[frame] > 0 ? confidence[nearest] : 0;
      levelDb[frame] = hz[frame] > 0 ? 0 : Double.NEGATIVE_INFINITY;
    }
    return Contour.of(hz, sureness, levelDb);
  }

  /** Trackers such as CREPE give every frame a pitch, and show a rest only by their confidence. */
  private void silenceGuesses() {
    boolean marksRests = voiced + outOfRange < count;
    if (!marksRests && Arrays.stream(confidence, 0, count).anyMatch(sureness -> sureness >= SURE)) {
      for (int i = 0; i < count; i++) {
        cents[i] = confidence[i] < GUESS ? Double.NaN : cents[i];
      }
    }
  }

  private double medianHop() {
    double[] steps = new double[count - 1];
    Arrays.setAll(steps, i -> seconds[i + 1] - seconds[i]);
    Arrays.sort(steps);
    return Math.max(Contour.HOP_SECONDS, steps[(steps.length - 1) / 2]);
  }
}
