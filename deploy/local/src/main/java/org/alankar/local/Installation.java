package org.alankar.local;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Where the programs are, in a clone or in a release, and how a JVM is started for one. */
record Installation(Path home, boolean isNative) {
  static Installation at(Path home) {
    return new Installation(home.toAbsolutePath().normalize(), /* isNative= */ false);
  }

  /** The same, with the services as native executables. */
  Installation asNative() {
    return new Installation(home, /* isNative= */ true);
  }

  Path serviceExecutable(String module) throws StartException {
    if (isRelease()) {
      throw new StartException(
          "A release holds no native executables. Leave out --native, or build them in a clone.");
    }
    Path file =
        home.resolve(module).resolve("target/alankar-" + module.replace("service", "runner"));
    if (!Files.isExecutable(file)) {
      throw new StartException(
          file
              + " is missing. Build it with GraalVM or Mandrel 25: mvn package -Dnative -Dquick -DskipTests");
    }
    return file;
  }

  Path serviceJar(String module) throws StartException {
    return program(module + "/target/quarkus-app", "lib/" + module, "quarkus-run.jar");
  }

  Path localJar() throws StartException {
    return program("deploy/local/target", "lib/local", "alankar-local.jar");
  }

  /** The start of a command line for a JVM that stays small while it is idle. */
  static List<String> java(int maxHeapMegabytes, Path temporaryFolder) {
    return new ArrayList<>(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xms24m",
            "-Xmx" + maxHeapMegabytes + "m",
            "-XX:+UseSerialGC",
            "-XX:MinHeapFreeRatio=20",
            "-XX:MaxHeapFreeRatio=40",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:-UsePerfData",
            "-Djava.io.tmpdir=" + temporaryFolder));
  }

  private boolean isRelease() {
    return Files.isDirectory(home.resolve("lib/local")) && !Files.exists(home.resolve("pom.xml"));
  }

  private Path program(String inClone, String inRelease, String name) throws StartException {
    Path file = home.resolve(isRelease() ? inRelease : inClone).resolve(name);
    if (!Files.isRegularFile(file)) {
      throw new StartException(
          file
              + (isRelease()
                  ? " is missing. Unpack the release again."
                  : " is missing. Build it with: mvn package -Dquick -DskipTests"));
    }
    return file;
  }
}
