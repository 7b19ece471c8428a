package org.alankar.analysis.skill;

import org.alankar.analysis.findings.BadInputException;

/** A fitted model, stored as JSON. */
public record SkillModel(String name) {
  public static SkillModel builtIn() {
    throw new UnsupportedOperationException("Not built yet.");
  }

  public static SkillModel fromJson(String json) throws BadInputException {
    throw new UnsupportedOperationException("Not built yet.");
  }

  public String toJson() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
