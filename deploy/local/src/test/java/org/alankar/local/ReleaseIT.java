package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.alankar.analysis.json.Json;
import org.alankar.local.demo.Rendition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, as somebody gets it who has a Java runtime and nothing else of ours. */
@Tag("slow")
class ReleaseIT {
  private static final List<String> TOOLS =
      List.of(
          "bash cksum dirname env id locale ls mkdir mv readlink rm setsid sh sleep".split(" "));
  private static final List<String> AS_NOBODY =
      List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

  /** Not below target, where another user may be unable to go. */
  @TempDir private static Path folder;

  private static Path release;
  private static Path home;

  @BeforeAll
  static void install() throws Exception {
    String repository = System.getProperty("localRepository", "");
    String archive =
        Shell.run(
            TestSystem.HOME,
            Map.of("MAVEN_REPOSITORY", repository, "OUT", folder.toString()),
            "deploy/release/build.sh --as-built --out \"$OUT\"");
    Path programs = Files.createDirectory(folder.resolve("my programs 100%"));
    Shell.run(programs, Map.of("ARCHIVE", archive), "tar -xzf \"$ARCHIVE\" && chmod -R a-w .");
    try (Stream<Path> unpacked = Files.list(programs)) {
      release = unpacked.findAny().orElseThrow();
    }
    String path = Path.of(System.getProperty("java.home"), "bin") + ":" + System.getenv("PATH");
    Shell.run(folder, Map.of("PATH", path), Shell.blocksUnder("install.md", "## Java").get(0));
    Path bin = Files.createDirectory(folder.resolve("bin"));
    for (String tool : TOOLS) {
      for (Path found : onPath(tool).limit(1).toList()) {
        Files.createSymbolicLink(bin.resolve(tool), found);
      }
    }
    Files.createSymbolicLink(bin.resolve("java"), folder.resolve("runtime/bin/java"));
    Files.createSymbolicLink(bin.resolve("alankar"), bin.relativize(release.resolve("alankar")));
    home = Files.createDirectory(folder.resolve("a user"));
    Files.write(home.resolve("teacher.wav"), Rendition.TEACHER.wav());
    Files.write(home.resolve("my take.wav"), Server.take(1));
    Shell.run(
        folder,
        Map.of(),
        "chmod a+rx . bin my* && chmod -R a+rX runtime && "
            + (isRoot() ? "chown -R 65534:65534 'a user'" : "true"));
  }

  @AfterAll
  static void letItBeDeleted() throws Exception {
    Shell.run(folder, Map.of(), "chmod -R u+w . && rm -rf bin");
  }

  @Test
  void assessGivesTheReportThatTheBuildGives() throws Exception {
    Launched assess =
        launch(Map.of(), "assess", "--json", "--reference=teacher.wav", "my take.wav");

    assertThat(assess.awaitExit()).as(assess.output()).isZero();
    Path reference = home.resolve("teacher.wav");
    assertThat(new Offline(0, assess.output(), "").report())
        .isEqualTo(
            Offline.run("assess", "--json", "--reference", reference, home.resolve("my take.wav"))
                .report());
  }

  @Test
  void upGradesTheDemoAndKeepsItInTheUsersOwnFolder() throws Exception {
    try (Launched up = launch(Map.of(), "up", "--port", "0", "--demo")) {
      assertThat(up.awaitReady()).contains("Ready: ");

      Server server = Server.on(home.resolve(".local/share/alankar"));
      String audition = "/auditions/" + server.api().get("/auditions").at("/items/0/id").asText();
      assertThat(Json.write(server.api().get(audition + "/ranking").at("/items/0")))
          .contains("In tune");
      assertThat(server.api().send(server.api().request(audition + "/ranking.xlsx")).statusCode())
          .isEqualTo(200);
      Launched jobs = launch(Map.of(), "jobs");
      assertThat(jobs.awaitExit()).as(jobs.output()).isZero();

      up.process().destroy();
      assertThat(up.awaitExit()).isZero();
    }
  }

  @Test
  void aJavaThatIsTooOldIsNamed() throws Exception {
    Path old = folder.resolve("old java");
    Shell.run(
        folder,
        Map.of("OLD", old.toString()),
        """
        umask 022 && mkdir -p "$OLD/bin" && cp runtime/bin/java "$OLD/bin"
        echo 'JAVA_VERSION="11.0.2"' >"$OLD/release"
        """);

    Launched refused = launch(Map.of("JAVA_HOME", old.toString()), "--version");

    assertThat(refused.awaitExit()).isEqualTo(3);
    assertThat(refused.output()).contains("Java 17 or newer", "11.0.2");
  }

  @Test
  void aPathThatJavaOrQuarkusWouldMisreadIsNamed() throws Exception {
    for (Map.Entry<String, String> path : Map.of("c++", "plus sign", "a:b", "colon").entrySet()) {
      Path place = Files.createDirectory(folder.resolve(path.getKey()));
      Path launcher = Files.copy(release.resolve("alankar"), place.resolve("alankar"));

      Processes.Outcome refused = Processes.run(List.of("bash", launcher.toString(), "up"));

      assertThat(refused.succeeded()).isFalse();
      assertThat(refused.output()).contains(path.getValue());
    }
  }

  @Test
  void itHoldsTheManualAndTheLicencesAndEachLibraryOnce() throws Exception {
    for (String file : List.of("README.md", "LICENSE", "NOTICE.md", "docs/operations.md")) {
      assertThat(release.resolve(file)).isNotEmptyFile();
    }
    assertThat(release.resolve("licences/libraries.md"))
        .content()
        .containsPattern("org.postgresql:postgresql:.*BSD")
        .containsPattern("io.quarkus:quarkus-core:.*Apache")
        .doesNotContain("junit", "playwright");
    assertThat(release.resolve("licences/libraries.txt")).content().contains("Apache Kafka");
    try (Stream<Path> files = Files.walk(release)) {
      List<Path> decoders = files.filter(file -> file.toString().contains("ffmpeg-")).toList();
      assertThat(decoders)
          .hasSize(3)
          .allSatisfy(jar -> assertThat(Files.isSameFile(jar, decoders.get(0))).isTrue());
    }
  }

  private static Launched launch(Map<String, String> settings, String... arguments)
      throws Exception {
    List<String> command = new ArrayList<>(isRoot() ? AS_NOBODY : List.of());
    command.addAll(List.of("env", "alankar"));
    command.addAll(List.of(arguments));
    Path log = Files.createTempFile(folder, "alankar", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().clear();
    builder.environment().putAll(Map.of("HOME", "" + home, "PATH", "" + folder.resolve("bin")));
    builder.environment().putAll(settings);
    return new Launched(builder.start(), log);
  }

  private static boolean isRoot() throws IOException, InterruptedException {
    return Shell.run(folder, Map.of(), "id -u").equals("0");
  }

  private static Stream<Path> onPath(String tool) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(place -> Path.of(place, tool))
        .filter(Files::isExecutable);
  }
}
