package org.alankar.local.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs kubectl and promtool. */
final class Tools {
  private Tools() {}

  /**
   * Returns what a command printed. Skips the test where the tool is not on PATH, or fails it with
   * -Dalankar.tools=required.
   */
  static String run(String... command) throws IOException, InterruptedException {
    Path scratch = Files.createDirectories(Repository.ROOT.resolve("deploy/local/target/tools"));
    Path errors = scratch.resolve("errors");
    // Some builds of kubectl ask the current cluster for its version first. This leaves them none.
    Path noCluster =
        Files.writeString(
            scratch.resolve("kubeconfig"), "apiVersion: v1\nkind: Config\ncurrent-context: none\n");
    ProcessBuilder builder = new ProcessBuilder(List.of(command)).redirectError(errors.toFile());
    builder.environment().put("KUBECONFIG", noCluster.toString());
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      String why = command[0] + " was not found on PATH.";
      if ("required".equals(System.getProperty("alankar.tools"))) {
        throw new AssertionError(why, e);
      }
      System.err.println("Skipping a test of the deployment files. " + why);
      return abort(why);
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    int status = process.waitFor();
    assertThat(status).as("%s%s", output, Files.readString(errors)).isZero();
    return output;
  }
}
