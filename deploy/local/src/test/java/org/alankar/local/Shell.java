package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Runs commands as an operator types them, the manual's own among them. */
final class Shell {
  private Shell() {}

  /** Returns what the script printed, and fails the test if any of its commands fails. */
  static String run(Path folder, Map<String, String> variables, String script)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-euc", script)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
    builder.environment().putAll(variables);
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("%s%n%s", script, output).isZero();
    return output.strip();
  }

  /** The shell examples of a page of the manual, from a heading on. */
  static List<String> blocksUnder(String page, String heading) throws IOException {
    String text = Files.readString(TestSystem.HOME.resolve("docs").resolve(page));
    assertThat(text).contains(heading + "\n");
    return Pattern.compile("(?s)```sh\n(.*?)```")
        .matcher(text.substring(text.indexOf(heading + "\n")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
