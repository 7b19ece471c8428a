package org.alankar.analysis.ornament;

import java.util.Locale;

/** The judges' three classes (Gupta 2011, 6.1.3), best first, and one for silence. */
public enum Rating {
  GOOD,
  MEDIUM,
  BAD,
  NOT_SUNG;

  /** The class of a measure of which more is better. NaN is bad. */
  static Rating of(double value, double goodFrom, double mediumFrom) {
    return value >= goodFrom ? GOOD : value >= mediumFrom ? MEDIUM : BAD;
  }

  /** The name in reports and tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
