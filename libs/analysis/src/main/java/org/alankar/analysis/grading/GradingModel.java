package org.alankar.analysis.grading;

import com.fasterxml.jackson.core.JsonProcessingException;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.json.Json;

/** A fitted model, stored as JSON. */
public record GradingModel(String name) {
  public static GradingModel builtIn() {
    return new GradingModel("puranik");
  }

  public static GradingModel fromJson(String json) throws BadInputException {
    try {
      return Json.exact().readValue(json, GradingModel.class);
    } catch (JsonProcessingException e) {
      throw new BadInputException("This is not a grading model: " + e.getOriginalMessage());
    }
  }

  public String toJson() {
    return Json.write(this);
  }
}
