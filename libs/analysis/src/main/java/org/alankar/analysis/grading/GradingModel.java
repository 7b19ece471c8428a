package org.alankar.analysis.grading;

import org.alankar.analysis.findings.BadInputException;

/** A fitted model, stored as JSON. */
public record GradingModel(String name) {
  public static GradingModel builtIn() {
    throw new UnsupportedOperationException("Not built yet.");
  }

  public static GradingModel fromJson(String json) throws BadInputException {
    throw new UnsupportedOperationException("Not built yet.");
  }

  public String toJson() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
