package org.alankar.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.alankar.analysis.audio.Wav;
import org.alankar.analysis.json.Json;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.analysis.synthesis.Voice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library as docs/library.md offers it. */
class LibraryTest {
  private static final Path ROOT = Path.of(System.getProperty("alankar.root"));
  private static final Path PAGE = ROOT.resolve("docs/library.md");
  private static final Path PROMISED =
      ROOT.resolve("libs/analysis/src/test/resources/promised.txt");
  private static final String PACKAGE = "org.alankar.analysis.";
  private static final Pattern ONLY_FOR_TESTS =
      Pattern.compile("test-classes|junit|jqwik|assertj|archunit|slf4j|byte-buddy|opentest4j");

  @Test
  void theExampleOnThePageHearsAWrongNote(@TempDir Path folder) throws Exception {
    String page = Files.readString(PAGE);
    String example = matches("(?s)```java\n(.*?)```", page).get(0).group(1);
    Path source = Files.writeString(folder.resolve("Grade.java"), example);
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.isEmpty())
            .filter(entry -> !ONLY_FOR_TESTS.matcher(new File(entry).getName()).find())
            .collect(Collectors.joining(File.pathSeparator));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-cp", classPath, source.toString());
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();

    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                folder + File.pathSeparator + classPath,
                "Grade",
                sing(400, 1, folder.resolve("teacher.wav")),
                sing(300, 2, folder.resolve("take.wav")))
            .redirectError(folder.resolve("errors").toFile())
            .start();
    List<String> lines = run.inputReader(StandardCharsets.UTF_8).lines().toList();

    assertThat(run.waitFor()).as(Files.readString(folder.resolve("errors"))).isZero();
    assertThat(lines.get(0)).matches("grade [123]\\.\\d+");
    JsonNode notes = Json.exact().readTree(lines.get(1)).path("notes");
    assertThat(notes.findValuesAsText("verdict"))
        .containsExactly("in_tune", "in_tune", "wrong", "in_tune", "in_tune");
    // The versions that the page tells a reader to depend on are the ones that have just run.
    String decoder = matches("ffmpeg</artifactId>\\s*<version>(.*?)<", page).get(0).group(1);
    assertThat(classPath).contains("ffmpeg-" + decoder + "-");
    String version = matches("analysis</artifactId>\\s*(<version>.*)", page).get(0).group(1);
    assertThat(Files.readString(ROOT.resolve("pom.xml"))).contains("\n  " + version);
  }

  /** A line of promised.txt is never changed or removed. A new promise adds one. */
  @Test
  void whatThePagePromisesKeepsItsSignature() throws Exception {
    String table = Files.readString(PAGE).split("## What is promised", 2)[1];
    List<String> signatures = new ArrayList<>();
    for (MatchResult row : matches("(?m)^\\| `(.*?)` \\| (.*) \\|$", table)) {
      Class<?> type = Class.forName(PACKAGE + row.group(1).replaceAll("([A-Z]\\w+)\\.", "$1\\$"));
      for (MatchResult member : matches("`(\\w+)`", row.group(2))) {
        List<String> overloads = signaturesOf(type, member.group(1));
        assertThat(overloads).as(type + " " + member.group()).isNotEmpty();
        signatures.addAll(overloads);
      }
    }

    assertThat(signatures).containsExactlyInAnyOrderElementsOf(Files.readAllLines(PROMISED));
  }

  private static List<String> signaturesOf(Class<?> type, String name) {
    Stream<Constructor<?>> constructors =
        name.equals("new") ? Arrays.stream(type.getConstructors()) : Stream.empty();
    Stream<Method> methods =
        Arrays.stream(type.getMethods()).filter(method -> method.getName().equals(name));
    return Stream.concat(
            Stream.<Executable>concat(constructors, methods).map(Executable::toGenericString),
            Arrays.stream(type.getFields())
                .filter(field -> field.getName().equals(name))
                .map(Field::toGenericString))
        .map(signature -> signature.replace(PACKAGE, ""))
        .toList();
  }

  private static List<MatchResult> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private static String sing(double gaCents, long seed, Path file) throws Exception {
    Phrase phrase = Phrase.onSa(220).rest(0.3);
    for (double cents : new double[] {0, 200, gaCents, 700, 0}) {
      phrase.note(cents, 0.6).rest(0.1);
    }
    return Files.write(file, Wav.encode(Voice.sing(phrase.contour(), seed))).toString();
  }
}
