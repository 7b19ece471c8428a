package org.alankar.local;

import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.alankar.local.demo.Rendition;

/** The system's Chromium, started once for all browser tests. No browser is ever downloaded. */
final class Chromium {
  /** What the fake microphone hears, from the moment a page opens it: about nine seconds. */
  private static final Rendition MICROPHONE = new Rendition(220, 0.6, 5, 400, true, 77);

  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome");

  private static Browser browser;

  private Chromium() {}

  /** Skips the test where there is no Chromium, or fails it with -Dalankar.browser=required. */
  static synchronized Browser shared() {
    if (browser == null) {
      Path executable = find().orElseGet(Chromium::giveUp);
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      browser =
          playwright
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions().setExecutablePath(executable).setArgs(flags()));
    }
    return browser;
  }

  private static List<String> flags() {
    return List.of(
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
        "--no-first-run",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--use-fake-device-for-media-stream",
        "--use-file-for-fake-audio-capture=" + microphoneFile() + "%noloop");
  }

  private static Path microphoneFile() {
    try {
      Path folder = Files.createDirectories(TestSystem.HOME.resolve("deploy/local/target"));
      return Files.write(folder.resolve("microphone.wav"), MICROPHONE.wav());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<Path> find() {
    String named = System.getenv("CHROMIUM");
    Stream<Path> candidates =
        named != null
            ? Stream.of(Path.of(named))
            : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)));
    return candidates.filter(Files::isExecutable).findFirst();
  }

  private static Path giveUp() {
    String why = "Chromium was not found. Install it, or name it in the variable CHROMIUM.";
    if ("required".equals(System.getProperty("alankar.browser"))) {
      throw new AssertionError(why);
    }
    System.err.println("Skipping a browser test. " + why);
    return abort(why);
  }
}
