package org.alankar.analysis.ornament;

import static org.alankar.analysis.ornament.Ladders.assertFalls;
import static org.alankar.analysis.ornament.Rating.BAD;
import static org.alankar.analysis.ornament.Rating.GOOD;
import static org.alankar.analysis.ornament.Rating.MEDIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import org.alankar.analysis.json.Json;
import org.alankar.analysis.ornament.Lesson.Figure;
import org.alankar.analysis.ornament.Ornament.Kind;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.synthesis.Phrase;
import org.junit.jupiter.api.Test;

class GlideTest {
  private static final Figure MEEND = Figure.glide(900, 400, 0.7);
  private static final Lesson LESSON = new Lesson(Kind.GLIDE, MEEND);

  @Test
  void keyOctaveTempoAndDelayLeaveItGood() {
    assertThat(LESSON.faithfulRatings()).containsOnly(GOOD);
  }

  @Test
  void aStepIsNotAGlide() {
    assertFalls(LESSON, BAD, MEEND::hurried, 0.9, 0.6, 0.4, 0.2, 0.01);
    assertThat(LESSON.rate(MEEND.hurried(0.01)).comment()).contains("stepped");
  }

  @Test
  void aBreakInTheVoiceIsNotBridgedIntoAGlide() {
    Figure broken = new Figure(0.7, at -> at < 0.35 ? 900 : at > 0.65 ? 400 : Double.NaN);
    assertThat(LESSON.rate(broken).rating()).isEqualTo(BAD);
  }

  @Test
  void aFewDroppedFramesAreBridged() {
    Figure dropped = new Figure(0.7, at -> Math.abs(at - 0.5) < 0.02 ? Double.NaN : MEEND.at(at));
    assertThat(LESSON.rate(dropped).rating()).isEqualTo(GOOD);
  }

  @Test
  void narrowerSlowerOrFurtherFromTheEndNoteIsNeverBetter() {
    assertFalls(LESSON, BAD, MEEND::scaled, 1, 0.8, 0.6, 0.3, 0);
    assertFalls(LESSON, MEDIUM, seconds -> new Figure(seconds, MEEND.cents()), 0.8, 1.5, 2.2);
    assertFalls(LESSON, BAD, MEEND::endingOff, 20, 100, 200, 400);
    assertFalls(LESSON, BAD, MEEND::endingOff, -20, -100, -200, -400);
  }

  @Test
  void aSemitoneOffAtTheEndIsNamedThoughTheCubicFits() {
    RatedOrnament rated = LESSON.rate(MEEND.endingOff(-100));
    assertThat(measures(rated).contourR2()).isGreaterThan(0.9);
    assertThat(rated.comment())
        .isEqualTo("The slide started on the right note, but it ended a semitone too low.");
  }

  @Test
  void aPlainSlideDoesNotPassForAGlideWithAPause() {
    Figure unit = Figure.glide(0, 1, 1);
    Figure paused =
        new Figure(1, at -> 900 - 200 * unit.at(at / 0.4) - 300 * unit.at((at - 0.6) / 0.4));
    Lesson lesson = new Lesson(Kind.GLIDE, paused);
    assertThat(lesson.faithfulRatings()).containsOnly(GOOD);
    RatedOrnament plain = lesson.rate(new Figure(1, at -> 900 - 500 * at));
    assertThat(measures(plain).contourR2()).isGreaterThan(0.9);
    assertThat(plain.parts()).contains(new Part("pauses", MEDIUM));
    assertThat(plain.rating()).isEqualTo(MEDIUM);
  }

  @Test
  void theDistancesOfAnEvenErrorAreKnown() {
    Glide.Comparison measures = compared(Phrase.onSa(220).glide(40, 540, 1).contour());
    assertThat(measures.euclideanCents()).isCloseTo(40 * Math.sqrt(100), within(2.0));
    assertThat(measures.coefficientCents()).isCloseTo(40, within(0.2));
    assertThat(measures.dtwCents()).isBetween(80.0, 40.0 * 100 / 2);
    assertThat(measures.cubicR2()).isCloseTo(1 - 1600 / (250.0 * 250 / 2), within(0.003));
  }

  @Test
  void aFlatTakeHasNoRSquareAndNoNotANumber() {
    Glide.Comparison measures = compared(Phrase.onSa(220).note(0, 1).contour());
    assertThat(measures.contourR2()).isNull();
    assertThat(measures.fit()).isNegative();
    assertThat(Json.write(measures)).doesNotContain("NaN", "Infinity");
  }

  /** Against a rise of 500 cents in a second, with no allowance for tuning. */
  private static Glide.Comparison compared(Contour take) {
    Ornament whole = new Ornament(Kind.GLIDE, 0, 1);
    Rendition teacher = Rendition.of(Phrase.onSa(220).glide(0, 500, 1).contour(), whole);
    Glide method = new Glide(OrnamentProfile.DEFAULT.glide(), 0);
    return (Glide.Comparison) method.judge(teacher, Rendition.of(take, whole)).measures();
  }

  private static Glide.Comparison measures(RatedOrnament rated) {
    return (Glide.Comparison) Objects.requireNonNull(rated.measures());
  }
}
