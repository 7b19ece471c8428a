package org.alankar.cli.ornaments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.alankar.analysis.audio.Wav;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.analysis.synthesis.Voice;
import org.alankar.cli.batch.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Sings the examples of docs/ornaments.md, and checks that their pictures say what the page does.
 * With {@code -Dredraw} it also puts them in docs/images.
 */
class OrnamentPicturesTest {
  @Test
  void whatIsFound(@TempDir Path folder) throws IOException {
    Phrase phrase =
        start()
            .glide(0, 700, 0.6)
            .note(700, 0.3)
            .vibrato(700, 1.3, 6, 55)
            .rest(0.3)
            .note(400, 0.4)
            .note(500, 0.4)
            .gamak(500, 1200, 0.8, 7.5, 90)
            .note(1200, 0.6);
    Path file = sing(pausing(phrase, 1200), folder.resolve("found.wav"));
    assertThat(picture(folder, "found", file))
        .contains("1 glide", "2 vibrato", "3 gamak", "4 glide");
  }

  @Test
  void vibrato(@TempDir Path folder) throws IOException {
    Phrase teacher = start();
    for (int i = 0; i < 3; i++) {
      teacher.vibrato(400, 1.2, 6, 60).note(0, 0.5);
    }
    Phrase take =
        start()
            .vibrato(400, 1.2, 5.5, 55)
            .note(0, 0.5)
            .vibrato(400, 1.2, 6, 12)
            .note(0, 0.5)
            .shape(1.2, t -> 400 + 32 * (Math.sin(20 * t) + Math.sin(41 * t) + Math.sin(61 * t)))
            .note(0, 0.5);
    assertThat(compared(folder, "vibrato", teacher, take))
        .contains("1. vibrato, good", "slight tremble", "shaky");
  }

  @Test
  void glides(@TempDir Path folder) throws IOException {
    Phrase teacher =
        start().glide(0, 500, 0.7).note(500, 0.7).glide(500, 1000, 0.7).note(1000, 0.7);
    Phrase take =
        start().glide(0, 510, 0.62).note(510, 1.1).glide(510, 1000, 0.06).note(1000, 1.02);
    take.shape(1, time -> 1000 - 700 * time).note(300, 0.6);
    assertThat(compared(folder, "glides", pausing(teacher, 1000), take))
        .contains("1. glide, good", "stepped", "did not pause");
  }

  @Test
  void gamaks(@TempDir Path folder) throws IOException {
    Phrase teacher = start();
    Phrase take = start();
    double[][] sung = {{500, 8, 45}, {500, 4, 100}, {100, 8, 100}};
    for (double[] how : sung) {
      teacher.gamak(0, 500, 0.625, 8, 100).note(500, 0.4).note(900, 0.5).note(0, 0.6);
      take.gamak(0, how[0], 0.625, how[1], how[2]).note(how[0], 0.4).note(900, 0.5).note(0, 0.6);
    }
    assertThat(compared(folder, "gamaks", teacher, take))
        .contains("half as wide", "half as fast", "missed the teacher's notes");
  }

  private static Phrase start() {
    return Phrase.onSa(220).rest(0.2).note(200, 0.5).note(0, 0.6);
  }

  /** Down a fifth, with a pause on the way. */
  private static Phrase pausing(Phrase phrase, double from) {
    return phrase
        .glide(from, from - 300, 0.38)
        .note(from - 300, 0.22)
        .glide(from - 300, from - 700, 0.4)
        .note(from - 700, 0.6);
  }

  private static String compared(Path folder, String name, Phrase teacher, Phrase take)
      throws IOException {
    Path reference = sing(teacher, folder.resolve("teacher.wav"));
    return picture(
        folder, name, "--reference", reference, sing(take, folder.resolve(name + ".wav")));
  }

  private static Path sing(Phrase phrase, Path file) throws IOException {
    return Files.write(file, Wav.encode(Voice.sing(phrase.contour(), 1)));
  }

  private static String picture(Path folder, String name, Object... inputs) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("ornaments", "--out", folder));
    arguments.addAll(List.of(inputs));
    CommandRun run = CommandRun.of(arguments.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    String picture = Files.readString(folder.resolve(name + "-ornaments.svg"));
    if (System.getProperty("redraw") != null) {
      Path images = Path.of(System.getProperty("alankar.root", "."), "docs", "images");
      Files.writeString(
          Files.createDirectories(images).resolve("ornaments-" + name + ".svg"), picture);
    }
    return picture;
  }
}
