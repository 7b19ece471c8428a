package org.alankar.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Random;
import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.audio.Sounds;
import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.pitch.Contour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PitchStageTest {
  private static final Settings FREE = Settings.defaults(Mode.FREE);
  private static final String CONTOUR = "time_s,hz\n0,220\n0.2,220\n0.4,220\n0.6,220\n";

  @TempDir Path folder;

  @Test
  void aFileIsWhatItHoldsWhateverItsName() throws Exception {
    Path contour = Files.writeString(folder.resolve("take.mp3"), CONTOUR);
    Path audio = Files.move(Sounds.wav(Sounds.SUNG, folder), folder.resolve("take.csv"));

    assertThat(listen(contour).contour().cents(30)).isEqualTo(5700);
    assertThat(listen(audio).contour().cents(60)).isCloseTo(5700, within(5.0));
  }

  @Test
  void aScoreCanBeAReferenceButNoTake() throws Exception {
    String oneNote = "4d546864000000060000000100404d54726b0000000700903c50403c00";
    Path score = Files.write(folder.resolve("score"), HexFormat.of().parseHex(oneNote));

    assertThat(PitchStage.listen(score, FREE, Limits.DEFAULT).writtenNotes()).hasSize(1);
    assertThat(codeOf(score, Limits.DEFAULT)).isEqualTo("not_audio");
  }

  @Test
  void silenceAndNoiseAreToldApart() throws Exception {
    float[] samples = new float[3 * Audio.SAMPLE_RATE];
    assertThat(codeOf(Sounds.wav(new Audio(samples), folder), Limits.DEFAULT)).isEqualTo("silence");

    Random hiss = new Random(1);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (0.1 * hiss.nextGaussian());
    }
    assertThat(codeOf(Sounds.wav(new Audio(samples), folder), Limits.DEFAULT))
        .isEqualTo("no_singing");
  }

  @Test
  void aContourThatIsFaultyOrTooLargeIsUnscorable() throws Exception {
    Path faulty = Files.writeString(folder.resolve("faulty"), CONTOUR + "0.8,oops\n");
    assertThat(codeOf(faulty, Limits.DEFAULT)).isEqualTo("bad_contour");
    assertThat(codeOf(faulty, new Limits(1 << 20, Duration.ofMinutes(1), 10)))
        .isEqualTo("too_large");
  }

  @Test
  void longSilenceAndADcOffsetLeaveThePitchAsItWas() throws Exception {
    Path clean = Sounds.wav(Sounds.SUNG, folder);
    Contour plain = listen(clean).contour();
    Recording padded =
        listen(Sounds.converted(clean, "-af adelay=8000,apad=pad_dur=8,dcshift=0.2 -f wav"));

    assertThat(padded.warnings()).isEmpty();
    assertThat(padded.contour().voicedSeconds()).isCloseTo(plain.voicedSeconds(), within(0.05));
    assertThat(padded.contour().cents(900)).isCloseTo(plain.cents(100), within(1.0));
  }

  @Test
  void aContourIsPlayedBackAsATone() throws Exception {
    Path copy = folder.resolve("copy.m4a");
    PitchStage.writePlayback(Files.writeString(folder.resolve("c"), CONTOUR), copy, Limits.DEFAULT);
    assertThat(listen(copy).contour().cents(30)).isCloseTo(5700, within(5.0));
  }

  private static Recording listen(Path file) throws Exception {
    return PitchStage.listenToTake(file, FREE, Limits.DEFAULT);
  }

  private static String codeOf(Path file, Limits limits) {
    return assertThatExceptionOfType(UnscorableException.class)
        .isThrownBy(() -> PitchStage.listenToTake(file, FREE, limits))
        .actual()
        .problem()
        .code();
  }
}
