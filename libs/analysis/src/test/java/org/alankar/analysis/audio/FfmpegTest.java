package org.alankar.analysis.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FfmpegTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo '[error] A bad frame' >&2; kill -9 $$",
        "echo '[error] A bad frame\n[info] Exiting normally, received signal 15.' >&2; exit 255",
        "echo 'error while loading shared libraries' >&2; exit 127",
        "echo '[error] Cannot allocate memory' >&2; exit 244",
        "exit 1",
        "exit 0"
      })
  void aDecoderThatDiesIsOurFaultAndNeverTheTakes(String behaviour) throws IOException {
    Decoder decoder = new Decoder(standIn(behaviour), Limits.DEFAULT, Duration.ofMinutes(1));
    Path take = Sounds.wav(Sounds.SUNG, folder);
    assertThatIOException().isThrownBy(() -> decoder.audioOf(take)).withMessageContaining("status");
  }

  @Test
  void aDecoderThatHangsIsStopped() throws IOException {
    Decoder decoder =
        new Decoder(standIn("exec sleep 600"), Limits.DEFAULT, Duration.ofMillis(200));
    Path take = Sounds.wav(Sounds.SUNG, folder);
    assertThatIOException()
        .isThrownBy(() -> decoder.audioOf(take))
        .withMessageContaining("stopped");
  }

  @Test
  void aSettingThatNamesNoProgramIsReportedAndNotPassedOver() throws IOException {
    Ffmpeg named = Ffmpeg.find(Map.of(Ffmpeg.SETTING, folder.resolve("absent").toString()));
    assertThatIOException().isThrownBy(named::checkStarts).withMessageContaining("absent");
  }

  @Test
  void anUnusableCacheFolderGivesWayToTheNextWhichHealsWhenAFileIsLost() throws IOException {
    Path blocked = Files.createFile(folder.resolve("a-file"));
    Map<String, String> environment =
        Map.of("XDG_CACHE_HOME", blocked.toString(), "HOME", folder.toString());
    Path executable = Path.of(Ffmpeg.find(environment).executable());
    assertThat(executable).startsWith(folder.resolve(".cache/alankar"));

    Files.delete(executable);
    Ffmpeg.find(environment).checkStarts();
    assertThat(executable).isExecutable();
  }

  @Test
  void nothingIsRunFromAFolderThatOthersCanChange() throws IOException {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThatIOException()
        .isThrownBy(() -> BundledFfmpeg.in(folder))
        .withMessageContaining("only this user");
  }

  @Test
  void theCacheIsNamedAfterTheVersionOnTheClassPath() throws IOException {
    Properties jar = new Properties();
    try (InputStream in =
        getClass().getResourceAsStream("/META-INF/maven/org.bytedeco/ffmpeg/pom.properties")) {
      jar.load(in);
    }
    assertThat(jar.getProperty("version")).isEqualTo(BundledFfmpeg.VERSION);
  }

  private Ffmpeg standIn(String behaviour) throws IOException {
    Path script = Files.writeString(folder.resolve("ffmpeg"), "#!/bin/sh\n" + behaviour + "\n");
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    return Ffmpeg.find(Map.of(Ffmpeg.SETTING, script.toString()));
  }
}
