package org.alankar.analysis.alignment;

import static org.alankar.analysis.alignment.Melodies.NOTES;
import static org.alankar.analysis.alignment.Melodies.SA_HZ;
import static org.alankar.analysis.alignment.Melodies.sing;
import static org.alankar.analysis.alignment.Melodies.talk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.alankar.analysis.alignment.Alignment.AlignedNote;
import org.alankar.analysis.alignment.AlignmentSettings.Feature;
import org.alankar.analysis.alignment.AlignmentSettings.Metric;
import org.alankar.analysis.findings.Warning;
import org.alankar.analysis.json.Json;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.notes.NoteFinder;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.pitch.Hpcp;
import org.alankar.analysis.pitch.Spectra;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.analysis.synthesis.Voice;
import org.junit.jupiter.api.Test;

class AlignerTest {
  private static Phrase phrase() {
    return Phrase.onSa(SA_HZ);
  }

  private static Alignment align(Contour reference, Contour take) {
    return Aligner.align(
        Recording.of(reference),
        NoteFinder.find(reference),
        Recording.of(take),
        AlignmentSettings.DEFAULT);
  }

  private static Alignment align(Phrase take) {
    return align(Melodies.reference(), take.contour());
  }

  private static void assertStarts(Alignment alignment, int count, IntToDoubleFunction seconds) {
    assertThat(alignment.notes())
        .hasSize(count)
        .allSatisfy(
            note ->
                assertThat(note.startSeconds())
                    .as("note %d", note.index())
                    .isCloseTo(seconds.applyAsDouble(note.index()), within(0.06)));
    assertThat(alignment.warnings()).isEmpty();
  }

  @Property(seed = "1", tries = 40)
  void anyKeyTempoAndLateStartAreFound(
      @ForAll @IntRange(min = -1500, max = 1500) int cents,
      @ForAll @DoubleRange(min = 0.25, max = 1) double noteSeconds,
      @ForAll @DoubleRange(min = 0, max = 20) double late) {
    Phrase take = Phrase.onSa(Cents.toHz(Cents.fromHz(SA_HZ) + cents)).rest(late);
    Alignment alignment = align(sing(take, 0, NOTES, noteSeconds));
    assertThat(alignment.transpositionCents()).isCloseTo(cents, within(2.0));
    assertStarts(alignment, NOTES, index -> late + noteSeconds * index);
  }

  @Test
  void talkBeforeAndAfterIsLeftOut() {
    Alignment alignment = align(talk(sing(talk(phrase(), 20).rest(1), 0, NOTES, 0.5).rest(1), 20));
    assertStarts(alignment, NOTES, index -> 6 + 0.5 * index);
    assertThat(alignment.notes().get(NOTES - 1).endSeconds()).isCloseTo(14, within(0.05));
  }

  @Test
  void aCoughOnTheLastNotesPitchDoesNotLengthenIt() {
    Alignment alignment = align(sing(phrase(), 0, NOTES, 0.5).rest(0.6).glide(50, -80, 0.15));
    assertThat(alignment.notes().get(NOTES - 1).endSeconds()).isCloseTo(8, within(0.05));
  }

  @Test
  void breathsTakeNoNoteAway() {
    Phrase take =
        sing(sing(sing(phrase(), 0, 5, 0.5).rest(0.5), 5, 11, 0.5).rest(3), 11, NOTES, 0.5);
    assertStarts(align(take), NOTES, i -> 0.5 * i + (i >= 11 ? 3.5 : i >= 5 ? 0.5 : 0));
  }

  @Test
  void afterAFalseStartTheSecondTryCounts() {
    Phrase take = sing(sing(phrase(), 0, 5, 0.5).rest(1), 0, NOTES, 0.5);
    assertStarts(align(take), NOTES, index -> 3.5 + 0.5 * index);
  }

  @Property(seed = "2", tries = 60)
  void notesLeftOutAreNotSung(
      @ForAll @IntRange(min = 0, max = 10) int from,
      @ForAll @IntRange(min = 1, max = 6) int count,
      @ForAll boolean waits) {
    double gap = waits ? 0.5 * count : 0;
    Phrase take = phrase();
    for (int i = 0; i < NOTES; i++) {
      take.rest(i == from ? gap : 0)
          .note(Melodies.tune()[i], i >= from && i < from + count ? 0 : 0.5);
    }
    Alignment alignment = align(take);
    // Where one pitch stands on both sides of the cut, it may be heard as either note or as both.
    assertThat(alignment.notes())
        .hasSizeBetween(NOTES - count, NOTES - count + (count > 1 ? 1 : 0));
    assertThat(alignment.isAnotherSong()).isFalse();
  }

  @Property(seed = "3", tries = 30)
  void aNoteSungAtItsNeighboursPitchKeepsItsPlace(
      @ForAll @IntRange(min = 1, max = 13) int wrong, @ForAll boolean early) {
    double[] cents = Melodies.tune();
    cents[wrong] = cents[early ? wrong + 1 : wrong - 1];
    Alignment alignment = align(Melodies.reference(), Melodies.sung(cents));
    assertThat(alignment.notes()).hasSize(NOTES);
    AlignedNote note = alignment.notes().get(wrong);
    assertThat(note.startSeconds()).isCloseTo(0.5 * wrong, within(0.25));
    assertThat(note.endSeconds()).isCloseTo(0.5 * wrong + 0.5, within(0.25));
  }

  @Property(seed = "7", tries = 48)
  void everyNoteKeepsItsPlaceThroughASlipOfKey(
      @ForAll @IntRange(min = 4, max = 12) int from,
      @ForAll @IntRange(min = 1, max = 3) int semitones,
      @ForAll boolean up) {
    double[] cents = Melodies.tune();
    for (int i = from; i < NOTES; i++) {
      cents[i] += (up ? 100 : -100) * semitones;
    }
    // The slip can make two neighbours one pitch, with nothing to show where they part.
    assertThat(align(Melodies.reference(), Melodies.sung(cents)).notes())
        .hasSize(NOTES)
        .allMatch(note -> Math.abs(note.startSeconds() - 0.5 * note.index()) <= 0.25);
  }

  @Test
  void theNoteOnWhichATakeBreaksOffIsNotHeardAgainLater() {
    Phrase reference = phrase().rest(0.3);
    Phrase take = phrase().rest(0.3);
    int[] semitones = {0, 2, 4, 5, 7, 4, 9, 7, 12, 11, 9, 7, 5, 9, 7, 4, 2, 4, 5, 2, 7, 5, 2, 0};
    for (int i = 0; i < semitones.length; i++) {
      reference.note(100 * semitones[i], 0.6).rest(i % 8 == 7 ? 0.5 : 0);
      take.note(100 * semitones[i], i < 8 ? 0.6 : 0);
    }
    assertStarts(align(reference.contour(), take.rest(0.3).contour()), 8, i -> 0.3 + 0.6 * i);
  }

  @Test
  void aPassageThatIsAllWrongIsStillSung() {
    double[] cents = Melodies.tune();
    for (int i = 5; i < 10; i++) {
      cents[i] -= 550;
    }
    Alignment alignment = align(Melodies.reference(), Melodies.sung(cents));
    assertThat(alignment.notes()).hasSize(NOTES);
    assertThat(alignment.notes().get(7).startSeconds()).isCloseTo(3.5, within(0.1));
  }

  @Test
  void theRightNotesInABadRhythmAreNotAnotherSong() {
    Phrase take = phrase();
    for (int i = 0; i < NOTES; i++) {
      sing(take, i, i + 1, i % 2 == 0 ? 0.8 : 0.3);
    }
    Alignment alignment = align(take);
    assertThat(alignment.warnings()).isEmpty();
    assertThat(alignment.notes()).hasSize(NOTES);
    assertThat(alignment.notes().get(13).startSeconds()).isCloseTo(7.4, within(0.06));
  }

  @Test
  void anotherSongGetsAWarning() {
    Phrase other = phrase();
    double[] cents = {700, 700, 300, 1000, 800, 0, 100, 800, 600, 100, 1000, 300};
    for (int i = 0; i < cents.length; i++) {
      other.note(cents[i], i % 3 == 0 ? 0.9 : 0.35);
    }
    Alignment alignment = align(other);
    assertThat(alignment.isAnotherSong()).isTrue();
    assertThat(alignment.warnings()).extracting(Warning::code).containsExactly("different_song");
  }

  @Test
  void theTimeMapCrossesRestsAndGlidesButNotWhatWasLeftOut() {
    Contour reference =
        sing(phrase().note(-500, 1).glide(-500, 300, 0.6).note(300, 1).rest(1), 0, NOTES, 0.5)
            .contour();
    Phrase take = phrase().rest(2).note(-500, 1).glide(-500, 300, 0.6).note(300, 1).rest(1);
    TimeMap map = align(reference, sing(take, 0, 10, 0.5).contour()).timeMap();
    assertThat(map.takeSeconds(1.3).orElseThrow()).isCloseTo(3.3, within(0.04));
    assertThat(map.takeSeconds(3.1).orElseThrow()).isCloseTo(5.1, within(0.04));
    assertThat(map.takeSeconds(10)).isEmpty();
  }

  @Test
  void everyFeatureAndMetricFindsTheNotesWithSoundOrWithout() {
    Contour model = Melodies.reference();
    Contour sung = sing(Phrase.onSa(165).rest(1), 0, NOTES, 0.6).contour();
    List<Note> notes = NoteFinder.find(model);
    Recording reference =
        Recording.of(model).withSpectra(new Spectra(Hpcp.of(Voice.sing(model, 1)), null));
    Recording heard =
        Recording.of(sung).withSpectra(new Spectra(Hpcp.of(Voice.sing(sung, 2)), null));
    for (Feature feature : Feature.values()) {
      for (Metric metric : Metric.values()) {
        for (Recording take : List.of(heard, Recording.of(sung))) {
          int bins = metric == Metric.COSINE ? 48 : 120;
          AlignmentSettings settings =
              new AlignmentSettings(KeyRule.ANY, feature, bins, metric, 0.5, 0.05, false);
          assertStarts(Aligner.align(reference, notes, take, settings), NOTES, i -> 1 + 0.6 * i);
        }
      }
    }
  }

  @Test
  void aLongSongWithAVerseLeftOutIsFollowedToItsEnd() {
    Random random = new Random(5);
    Phrase model = phrase();
    Phrase take = Phrase.onSa(147);
    double lastStart = 0;
    for (int i = 0, step = 0; i < 400; i++) {
      step = (step + 1 + random.nextInt(6)) % 8;
      double seconds = 0.3 + 0.1 * random.nextInt(5);
      model.note(step * 170, seconds).rest(i % 8 == 7 ? 0.5 : 0);
      if (i < 160 || i >= 240) {
        lastStart = take.seconds();
        take.note(step * 170, seconds * 1.2).rest(i % 8 == 7 ? 0.9 : 0);
      }
    }
    List<AlignedNote> notes = align(model.contour(), take.contour()).notes();
    assertThat(notes).hasSizeBetween(320, 321);
    assertThat(notes)
        .filteredOn(note -> note.index() < 160 || note.index() >= 240)
        .hasSizeGreaterThanOrEqualTo(319);
    assertThat(notes.get(notes.size() - 1).startSeconds()).isCloseTo(lastStart, within(0.05));
  }

  @Property(seed = "4", tries = 150)
  void anyTwoContoursGiveNotesInOrderThatSurviveJson(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    Alignment alignment =
        align(anything(random).note(0, 0.3).contour(), anything(random).contour());
    assertThat(alignment.confidence()).isBetween(0.0, 1.0);
    double free = 0;
    for (TimeMap.Piece piece : alignment.timeMap().pieces()) {
      assertThat(piece.startSeconds()).isBetween(free, piece.endSeconds());
      free = piece.endSeconds();
    }
    assertThat(Json.exact().readValue(Json.write(alignment), Alignment.class)).isEqualTo(alignment);
  }

  private static Phrase anything(Random random) {
    Phrase phrase = phrase();
    for (int pieces = 1 + random.nextInt(12); pieces > 0; pieces--) {
      double seconds = 0.01 + 3 * Math.pow(random.nextDouble(), 3);
      switch (random.nextInt(4)) {
        case 0 -> phrase.rest(3 * seconds);
        case 1 -> phrase.glide(random.nextInt(2000), random.nextInt(2000), seconds);
        default -> phrase.note(random.nextInt(2000), seconds);
      }
    }
    return phrase;
  }
}
