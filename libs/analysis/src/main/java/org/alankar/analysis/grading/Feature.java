package org.alankar.analysis.grading;

import java.util.Locale;

/**
 * What a grading model weighs. Each is a loss from 0 (no fault) to 1, and {@link Features} measures
 * it. Most come twice: as the mean over the take, and as the worst to expect in a phrase.
 */
enum Feature {
  /** Notes audibly off the singer's own key, or not sung. */
  OFF_NOTES,
  WORST_OFF_NOTE,
  /** Notes that are plainly another note, or not sung. */
  WRONG_NOTES,
  WORST_WRONG_NOTE,
  /** Steps from note to note that are audibly too wide or narrow. */
  OFF_STEPS,
  WORST_OFF_STEP,
  /** Steps that are plainly another interval. */
  WRONG_STEPS,
  /** Notes whose pitch wanders more than the reference's. */
  WORST_WOBBLE,
  /** Notes too long or short for their length, in a take that is not all in tune. */
  UNEVEN_NOTES,
  WORST_UNEVEN_NOTE,
  /** The same, by the clock. */
  WORST_HALT,
  /** The same, for notes cut short. */
  WORST_HURRY,
  /** Singing that belongs to no note, in a take that is not all in tune. */
  EXTRA_SINGING,
  /** The whole take off the key that was asked for. */
  OFF_KEY,
  /** 1 less Puranik's rule-based score. */
  PHCD;

  /** Its name in reports and model files. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
