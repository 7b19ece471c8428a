package org.alankar.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.alankar.analysis.alignment.KeyRule;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SettingsTest {
  private static final Settings DEFAULTS = Settings.defaults(Mode.IMITATION);

  @ParameterizedTest
  @EnumSource(Mode.class)
  void storedSettingsComeBackWhole(Mode mode) throws BadInputException {
    assertThat(DEFAULTS.changedBy(Json.write(Settings.defaults(mode))))
        .isEqualTo(Settings.defaults(mode));
  }

  @Test
  void aChangeLeavesTheRestAsItWas() throws BadInputException {
    Settings changed =
        DEFAULTS.changedBy("{\"alignment\": {\"key\": \"any\"}, \"rubric\": {\"timing\": 0}}");

    assertThat(changed.alignment().key()).isEqualTo(KeyRule.ANY);
    assertThat(changed.rubric().timing()).isZero();
    assertThat(changed.rubric().pitch()).isEqualTo(DEFAULTS.rubric().pitch());
    assertThat(changed.pitch()).isEqualTo(DEFAULTS.pitch());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"rubric\": {\"timming\": 0}} | no setting named rubric.timming",
        "{\"rubric\": {\"timing\": \"fast\"}} | rubric.timing",
        "{\"rubric\": {\"timing\": -1}} | Setting rubric",
        "{\"rubric\": null} | rubric cannot be null",
        "{\"alignment\": {\"key\": null}} | alignment.key cannot be null",
        "{\"alignment\": {\"key\": \"C\"}} | alignment.key must be one of: same, any",
        "{\"rubric\": | line 1",
        "[] | JSON object"
      })
  void aBadSettingIsNamed(String json, String message) {
    assertThatThrownBy(() -> DEFAULTS.changedBy(json))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
