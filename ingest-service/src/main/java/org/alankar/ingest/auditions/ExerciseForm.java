package org.alankar.ingest.auditions;

import java.util.Map;
import java.util.Optional;
import org.alankar.analysis.Settings;
import org.alankar.analysis.alignment.KeyRule;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.json.Json;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Refusal;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The fields that make an exercise, or change one. */
public class ExerciseForm {
  @RestForm public @Nullable String title;

  @RestForm
  @Schema(description = "An audition's id or title. A new title makes a new audition.")
  public @Nullable String audition;

  @RestForm
  @Schema(enumeration = {"imitation", "sargam", "free"})
  public @Nullable String mode;

  @RestForm
  @Schema(enumeration = {"same", "any"})
  public @Nullable String key;

  @RestForm
  @Schema(
      enumeration = {"true", "false"},
      description = "Whether instruments play beside the voice")
  public @Nullable String polyphonic;

  @RestForm
  @Schema(description = "For sargam: the expected sequence, such as S R G m P D N S'")
  public @Nullable String sequence;

  @RestForm
  @Schema(description = "A JSON object with the settings to change")
  public @Nullable String settings;

  @RestForm public @Nullable FileUpload reference;
  @RestForm public @Nullable FileUpload notes;
  @RestForm public @Nullable FileUpload ornaments;

  /** The settings with what this form changes. The single fields win over the JSON. */
  Settings applyTo(Settings before) throws BadInputException {
    Settings after = settings == null || settings.isBlank() ? before : before.changedBy(settings);
    if (after.mode() != before.mode()) {
      throw Refusal.badRequest("The mode is set by the field mode, when an exercise is made.");
    }
    after = changed(after, "alignment", "key", Fields.choice("key", key, KeyRule.class));
    after = changed(after, "pitch", "polyphonic", Fields.flag("polyphonic", polyphonic));
    return changed(
        after,
        "sargam",
        "expected",
        Optional.of(Fields.text("sequence", sequence)).filter(text -> !text.isEmpty()));
  }

  private static Settings changed(Settings before, String group, String name, Optional<?> value)
      throws BadInputException {
    return value.isEmpty()
        ? before
        : before.changedBy(Json.write(Map.of(group, Map.of(name, value.get()))));
  }
}
