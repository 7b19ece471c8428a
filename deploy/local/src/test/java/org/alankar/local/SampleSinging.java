package org.alankar.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import org.alankar.analysis.PitchStage;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.audio.Wav;
import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.analysis.synthesis.Voice;

/**
 * The synthesised singing in a sample. It is short, and mostly contours, to keep a sample small.
 */
final class SampleSinging {
  /** They leave out the last note, so a report shows whether the stored reference was used. */
  static final String NOTES = "start_s,end_s\n0.3,0.8\n0.8,1.3\n1.95,2.4\n2.45,2.9\n3.55,4.05\n";

  static final String ORNAMENTS =
      "start_s,end_s,kind\n1.3,1.92,gamak\n2.93,3.55,gamak\n4.1,4.9,vibrato\n";

  private SampleSinging() {}

  static Phrase teacher() {
    return imitation(0, 0, 100, 100);
  }

  /** Its notes miss by about {@code errorCents}. Seed 0 keeps the teacher's time. */
  static Phrase imitation(long seed, double errorCents, double firstExtent, double secondExtent) {
    Random random = random(seed);
    double[] off =
        random
            .doubles(6)
            .map(unit -> errorCents * (unit < 0.5 ? -0.5 - unit : unit + 0.5))
            .toArray();
    double[] held = random.doubles(5).map(unit -> seed == 0 ? 0.5 : 0.4 + 0.25 * unit).toArray();
    return Phrase.onSa(220)
        .rest(0.3)
        .note(200 + off[0], held[0])
        .note(off[1], held[1])
        .gamak(off[1], 500 + off[2], 0.625, 8, firstExtent)
        .note(500 + off[2], held[2])
        .note(900 + off[3], held[3])
        .gamak(900 + off[3], 400 + off[4], 0.625, 8, secondExtent)
        .note(400 + off[4], held[4])
        .vibrato(200 + off[5], 0.9, 5.8, 50)
        .rest(0.2);
  }

  static Phrase sargam() {
    Phrase phrase = Phrase.onSa(196).rest(0.3);
    for (double swara : new double[] {0, 210, 385, 500}) {
      phrase.note(swara, 0.5).rest(0.12);
    }
    return phrase;
  }

  static Phrase song(long seed, double errorCents) {
    Random random = random(seed);
    Phrase phrase = Phrase.onSa(196).rest(0.2);
    for (double swara : new double[] {0, 400, 200, 500, 700, 900, 700, 1200, 1100, 700, 400, 0}) {
      phrase.note(swara + errorCents * random.nextGaussian(), 0.3 + 0.25 * random.nextDouble());
      phrase.rest(0.05);
    }
    return phrase;
  }

  static byte[] contour(Phrase phrase) {
    Contour contour = phrase.contour();
    StringBuilder rows = new StringBuilder("time_s,hz\n");
    for (int frame = 0; frame < contour.frames(); frame++) {
      rows.append(
          String.format(Locale.ROOT, "%.2f,%.1f\n", Contour.secondsAt(frame), contour.hz(frame)));
    }
    return rows.toString().getBytes(UTF_8);
  }

  /** AAC in MP4, as a phone records it. */
  static byte[] audio(Phrase phrase) throws IOException, UnscorableException {
    Path folder = Files.createTempDirectory("alankar-sample");
    try {
      Path wav = Files.write(folder.resolve("in"), Wav.encode(Voice.sing(phrase.contour(), 1)));
      PitchStage.writePlayback(wav, folder.resolve("out.m4a"), Limits.DEFAULT);
      return Files.readAllBytes(folder.resolve("out.m4a"));
    } finally {
      DataFolder.remove(folder);
    }
  }

  private static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }
}
