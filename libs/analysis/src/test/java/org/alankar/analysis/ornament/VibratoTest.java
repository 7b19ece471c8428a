package org.alankar.analysis.ornament;

import static org.alankar.analysis.ornament.Ladders.assertFalls;
import static org.alankar.analysis.ornament.Rating.BAD;
import static org.alankar.analysis.ornament.Rating.GOOD;
import static org.alankar.analysis.ornament.Rating.MEDIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.alankar.analysis.Mode;
import org.alankar.analysis.Settings;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.ornament.Lesson.Figure;
import org.alankar.analysis.ornament.Lesson.Manner;
import org.alankar.analysis.ornament.Ornament.Kind;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.synthesis.Phrase;
import org.junit.jupiter.api.Test;

class VibratoTest {
  private static final Lesson LESSON = new Lesson(Kind.VIBRATO, Figure.vibrato(1, 6, 60));

  @Property(seed = "4", tries = 60)
  void rateAndExtentAreThoseOfTheSine(
      @ForAll @DoubleRange(min = 4, max = 9) double rateHz,
      @ForAll @DoubleRange(min = 20, max = 150) double extent,
      @ForAll @DoubleRange(min = 0.8, max = 3) double seconds) {
    Contour sung = Phrase.onSa(220).vibrato(0, seconds, rateHz, extent).contour();
    Vibrato.Traits traits = Vibrato.Traits.of(sung.cents(0, sung.frames()));
    assertThat(traits.rateHz()).isCloseTo(rateHz, within(0.04 * rateHz));
    assertThat(traits.extentCents()).isCloseTo(extent, within(0.1 * extent));
    assertThat(traits.spectralPeakCents()).isCloseTo(extent, within(0.1 * extent));
    assertThat(traits.shakiness()).isEqualTo(1);
  }

  @Test
  void theModifiedEnergyRatioIgnoresDriftBelowTwoHertz() {
    Contour sung =
        Phrase.onSa(220).shape(4, time -> 50 * (sine(6 * time) + sine(1.5 * time))).contour();
    Vibrato.Traits traits = Vibrato.Traits.of(sung.cents(0, sung.frames()));
    assertThat(traits.energyRatio()).isCloseTo(0.5, within(0.03));
    assertThat(traits.modifiedEnergyRatio()).isGreaterThan(0.93);
  }

  @Test
  void keyOctaveTempoAndDelayLeaveItGood() {
    assertThat(LESSON.faithfulRatings()).containsOnly(GOOD);
  }

  @Test
  void aSlowerTempoDoesNotFailAVibratoAtTheEdgeOfTheBand() {
    assertThat(new Lesson(Kind.VIBRATO, Figure.vibrato(1.5, 4.8, 60)).faithfulRatings())
        .containsOnly(GOOD);
  }

  @Test
  void narrowerSlowerOrFarWiderIsNeverBetter() {
    assertFalls(LESSON, BAD, cents -> Figure.vibrato(1, 6, cents), 60, 45, 35, 20, 10, 0);
    assertFalls(LESSON, BAD, hz -> Figure.vibrato(1, hz, 60), 5.5, 4.5, 4, 3, 1.5);
    assertFalls(LESSON, BAD, cents -> Figure.vibrato(1, 6, cents), 80, 140, 250);
  }

  @Test
  void aTinyTrembleFailsThoughItsEnergyRatioIsPerfect() {
    RatedOrnament tremble = LESSON.rate(Figure.vibrato(1, 6, 12));
    assertThat(measures(tremble).relativeEnergyRatio()).isGreaterThan(0.9);
    assertThat(tremble.rating()).isEqualTo(BAD);
    assertThat(tremble.comment()).contains("slight tremble");
  }

  @Test
  void aShakyNoteIsNotAVibrato() {
    RatedOrnament shaky =
        LESSON.rate(
            new Figure(
                1, at -> 400 + 30 * (sine(3 * at) + sine(6 * at) + sine(9 * at) + sine(12 * at))));
    assertThat(measures(shaky).take().shakiness()).isGreaterThanOrEqualTo(4);
    assertThat(shaky.rating()).isNotEqualTo(GOOD);
    assertThat(shaky.comment()).contains("shaky");
  }

  @Test
  void aChangeOfNoteIsNotABriefVibrato() {
    Ornament whole = new Ornament(Kind.VIBRATO, 0, 0.3);
    Contour teacher = Phrase.onSa(220).vibrato(0, 0.3, 6, 40).contour();
    Contour step = Phrase.onSa(220).note(0, 0.12).glide(0, 200, 0.06).note(200, 0.12).contour();
    Verdict verdict =
        new Vibrato(OrnamentProfile.DEFAULT.vibrato())
            .judge(Rendition.of(teacher, whole), Rendition.of(step, whole));
    assertThat(verdict.parts()).contains(new Part("extent", GOOD), new Part("evenness", BAD));
  }

  @Test
  void anExerciseCanAcceptANarrowerVibrato() throws BadInputException {
    OrnamentProfile lenient =
        Settings.defaults(Mode.IMITATION)
            .changedBy("{\"ornaments\": {\"vibrato\": {\"extent_ratio\": 0.5}}}")
            .ornaments();
    Figure narrow = Figure.vibrato(1, 6, 37);
    assertThat(LESSON.rate(narrow).rating()).isEqualTo(MEDIUM);
    assertThat(LESSON.rate(narrow, Manner.SAME, lenient).rating()).isEqualTo(GOOD);
  }

  private static Vibrato.Comparison measures(RatedOrnament rated) {
    return (Vibrato.Comparison) Objects.requireNonNull(rated.measures());
  }

  private static double sine(double cycles) {
    return Math.sin(2 * Math.PI * cycles);
  }
}
