package org.alankar.analysis.audio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.analysis.synthesis.Voice;

/** Known singing, and files of it made with the bundled ffmpeg. */
public final class Sounds {
  public static final Contour MELODY =
      Phrase.onSa(220).rest(0.4).note(0, 0.4).note(400, 0.4).note(700, 0.4).rest(0.4).contour();
  public static final Audio SUNG = Voice.sing(MELODY, 1);

  private Sounds() {}

  public static Path wav(Audio audio, Path folder) throws IOException {
    return Files.write(Files.createTempFile(folder, "sung", ".wav"), Wav.encode(audio));
  }

  /** Converts a file with ffmpeg's options. The result's name says nothing of its format. */
  public static Path converted(Path source, String options) throws Exception {
    Path target = Files.createTempFile(source.getParent(), "upload", "");
    List<String> arguments =
        new ArrayList<>(List.of("-nostdin", "-v", "error", "-y", "-i", source.toString()));
    arguments.addAll(List.of(options.split(" ")));
    arguments.add(target.toString());
    Process ffmpeg = Ffmpeg.ofThisMachine().command(arguments).redirectErrorStream(true).start();
    String log = new String(ffmpeg.getInputStream().readAllBytes(), UTF_8);
    assertThat(ffmpeg.waitFor()).as(log).isZero();
    return target;
  }

  static double rms(Audio audio, double fromSeconds, double toSeconds) {
    int from = (int) (fromSeconds * Audio.SAMPLE_RATE);
    int to = (int) (toSeconds * Audio.SAMPLE_RATE);
    double squares = 0;
    for (int i = from; i < to; i++) {
      squares += audio.samples()[i] * audio.samples()[i];
    }
    return Math.sqrt(squares / (to - from));
  }

  /** When the sound first reaches a fifth of its level. */
  static double onsetSeconds(Audio audio) {
    double threshold = rms(audio, 0.6, 1.4) / 5;
    double time = 0;
    while (rms(audio, time, time + 0.005) < threshold) {
      time += 0.001;
    }
    return time;
  }
}
