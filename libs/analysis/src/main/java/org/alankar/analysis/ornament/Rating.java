package org.alankar.analysis.ornament;

import java.util.Locale;

/** The judges' three classes (Gupta 2011, 6.1.3), best first, and one for silence. */
public enum Rating {
  GOOD,
  MEDIUM,
  BAD,
  NOT_SUNG;

  /** The name in reports and tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
