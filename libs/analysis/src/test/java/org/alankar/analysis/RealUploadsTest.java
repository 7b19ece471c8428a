package org.alankar.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.notes.Fingerprint;
import org.alankar.analysis.notes.Recording;
import org.junit.jupiter.api.Test;

/** One real take saved in many ways, and many real takes of the same melodies. */
class RealUploadsTest {
  private static final Settings SETTINGS = Settings.defaults(Mode.IMITATION);

  @Test
  void howATakeWasSavedMovesNeitherItsGradeNorItsFingerprint() throws Exception {
    Reference reference = Reference.of(listen(RealSinging.at("uploads/reference.mp3")), null, null);
    Recording clean = listen(RealSinging.at("uploads/takes/clean.wav"));
    Fingerprint original = Fingerprint.of(clean.contour());
    double cleanGrade = grade(reference, clean);
    double furthest = 0;
    List<Path> files = filesIn(RealSinging.at("uploads/takes"));
    for (Path file : files) {
      Recording take = listen(file);
      Fingerprint copy = Fingerprint.of(take.contour());
      furthest = Math.max(furthest, Math.abs(grade(reference, take) - cleanGrade));
      assertThat(copy.isSameRecordingAs(original)).as("%s is a copy", file).isTrue();
      assertThat(copy.lookupKeys()).as("keys of %s", file).containsAnyOf(original.lookupKeys());
    }
    System.out.printf(
        "%d uploads grade within %.2f of %.2f.%n", files.size(), furthest, cleanGrade);
    assertThat(furthest).isLessThanOrEqualTo(0.2);
  }

  @Test
  void whatHoldsNoSingingIsUnscorable() throws IOException {
    assertThat(filesIn(RealSinging.at("uploads/refused")))
        .isNotEmpty()
        .allSatisfy(
            file -> assertThatThrownBy(() -> listen(file)).isInstanceOf(UnscorableException.class));
  }

  @Test
  void differentTakesOfOneMelodyAreNoCopiesAndSeldomShareAKey() throws Exception {
    int pairs = 0;
    int sharingAKey = 0;
    for (Path melody : filesIn(RealSinging.at("auditions"))) {
      List<Fingerprint> earlier = new ArrayList<>();
      for (Path file :
          Files.isDirectory(melody) ? filesIn(melody.resolve("takes")) : List.<Path>of()) {
        Fingerprint take = Fingerprint.of(listen(file).contour());
        for (Fingerprint other : earlier) {
          assertThat(take.isSameRecordingAs(other)).as("%s is a copy", file).isFalse();
          sharingAKey += Collections.disjoint(keysOf(take), keysOf(other)) ? 0 : 1;
          pairs++;
        }
        earlier.add(take);
      }
    }
    System.out.printf("Of %d pairs of different takes, %d share a key.%n", pairs, sharingAKey);
    assertThat(sharingAKey).isLessThan(pairs / 500);
  }

  private static List<Long> keysOf(Fingerprint fingerprint) {
    return Arrays.stream(fingerprint.lookupKeys()).boxed().toList();
  }

  private static double grade(Reference reference, Recording take) {
    var alignment = AlignmentStage.align(reference, take, SETTINGS);
    return ScoringStage.score(reference, take, alignment, SETTINGS, Models.BUILT_IN).grade();
  }

  private static Recording listen(Path file) throws UnscorableException, IOException {
    return PitchStage.listen(file, SETTINGS, Limits.DEFAULT);
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
