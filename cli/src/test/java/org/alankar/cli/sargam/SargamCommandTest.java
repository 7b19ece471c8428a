package org.alankar.cli.sargam;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.alankar.analysis.audio.Wav;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.analysis.synthesis.Voice;
import org.alankar.cli.ExitStatus;
import org.alankar.cli.batch.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SargamCommandTest {
  @TempDir Path folder;

  @Test
  void theTableNamesEachSwaraAndEachMistake() throws Exception {
    Phrase phrase = Phrase.onSa(220).note(0, 0.6).rest(0.1).note(200, 0.6).rest(0.1).note(300, 0.6);
    Path take = Files.write(folder.resolve("a.wav"), Wav.encode(Voice.sing(phrase.contour(), 1)));
    Path settings = Files.writeString(folder.resolve("s.json"), "{\"sargam\":{\"sa\":\"A3\"}}");

    CommandRun run = CommandRun.of("sargam", "--settings", settings, "--expect", "Sa Re Ga", take);

    assertThat(run.status()).isEqualTo(ExitStatus.DONE);
    assertThat(run.out()).contains("220.0 Hz (A3), as given", "komal Ga in place of Ga");
  }

  @Test
  void anUnreadableSequenceIsWrongUsageAndAMissingTakeGetsAReport() {
    CommandRun unreadable = CommandRun.of("sargam", "--expect", "S R Q", folder.resolve("a.wav"));
    CommandRun missing = CommandRun.of("sargam", "--json", folder.resolve("a.wav"));

    assertThat(unreadable.status()).isEqualTo(ExitStatus.BAD_USAGE);
    assertThat(unreadable.err()).contains("character 5");
    assertThat(missing.status()).isEqualTo(ExitStatus.SOME_UNSCORABLE);
    assertThat(missing.out()).contains("missing_file");
  }
}
