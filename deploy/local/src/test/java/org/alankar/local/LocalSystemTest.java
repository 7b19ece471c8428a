package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalSystemTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ALANKAR_BLOBS_FOLDER",
        "ALANKAR_UPLOADS_FOLDER",
        "ALANKAR_FFMPEG",
        "KAFKA_SSL_TRUSTSTORE_LOCATION"
      })
  void aRelativePathStartsWhereTheCommandWasTyped(String setting) {
    assertThat(LocalSystem.anchored(setting, "my/place"))
        .isEqualTo(Path.of(System.getProperty("user.dir"), "my", "place").toString());
  }

  @Test
  void aBareProgramNameIsLeftToThePath() {
    assertThat(LocalSystem.anchored("ALANKAR_FFMPEG", "ffmpeg7")).isEqualTo("ffmpeg7");
  }
}
