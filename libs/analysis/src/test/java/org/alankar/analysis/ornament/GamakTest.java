package org.alankar.analysis.ornament;

import static org.alankar.analysis.ornament.Ladders.assertFalls;
import static org.alankar.analysis.ornament.Rating.BAD;
import static org.alankar.analysis.ornament.Rating.GOOD;
import static org.alankar.analysis.ornament.Rating.MEDIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import org.alankar.analysis.ornament.Lesson.Figure;
import org.alankar.analysis.ornament.Ornament.Kind;
import org.junit.jupiter.api.Test;

class GamakTest {
  private static final Figure GAMAK = gamak(8, 100);
  private static final Figure TREND = gamak(0, 0);
  private static final Lesson LESSON = new Lesson(Kind.GAMAK, GAMAK);

  @Test
  void keyOctaveTempoAndDelayLeaveItGood() {
    assertThat(LESSON.faithfulRatings()).containsOnly(GOOD);
  }

  @Test
  void narrowerSlowerOrFurtherFromTheEndNoteIsNeverBetter() {
    assertFalls(LESSON, BAD, cents -> gamak(8, cents), 90, 70, 40, 20, 0);
    assertFalls(LESSON, MEDIUM, hz -> gamak(hz, 100), 7, 5, 4, 2);
    assertFalls(LESSON, MEDIUM, GAMAK::endingOff, 50, 200, 400, 600);
    assertFalls(LESSON, MEDIUM, GAMAK::endingOff, -50, -200, -400);
  }

  @Test
  void farWiderOrFarFasterIsNotGood() {
    assertThat(LESSON.rate(gamak(8, 260)).parts()).contains(new Part("amplitude", MEDIUM));
    assertThat(LESSON.rate(gamak(14, 100)).parts()).contains(new Part("rate", MEDIUM));
  }

  @Test
  void theRatiosAreTheTakesOverTheTeachers() {
    RatedOrnament rated = LESSON.rate(gamak(8, 45));
    Gamak.Comparison measures = measures(rated);
    assertThat(measures.amplitudeRatio()).isCloseTo(0.45, within(0.05));
    assertThat(measures.spectralAmplitudeRatio()).isCloseTo(0.45, within(0.05));
    assertThat(measures.rateRatio()).isCloseTo(1, within(0.12));
    assertThat(measures.spectralRateRatio()).isCloseTo(1, within(0.05));
    assertThat(measures.linearScore()).isCloseTo(0.17, within(1e-9));
    assertThat(rated.comment())
        .isEqualTo("The slide was right, but the oscillation was half as wide as the teacher's.");
  }

  @Test
  void amplitudeModulationCostsNothingInEitherSinger() {
    Figure swelling =
        new Figure(
            GAMAK.seconds(),
            at ->
                TREND.at(at)
                    + (GAMAK.at(at) - TREND.at(at)) * (1 - 0.5 * Math.cos(2 * Math.PI * at)));
    assertThat(LESSON.rate(swelling).score()).isGreaterThan(99);
    assertThat(new Lesson(Kind.GAMAK, swelling).rate(GAMAK).score()).isGreaterThan(99);
  }

  @Test
  void aFineOscillationOnTheWrongNotesIsMediumByTheTreeAndGoodByTheLinearRule() {
    RatedOrnament rated = LESSON.rate(GAMAK.endingOff(-450));
    assertThat(rated.rating()).isEqualTo(MEDIUM);
    assertThat(measures(rated).linearRating()).isEqualTo(GOOD);
  }

  @Test
  void aStepIsNotAGamakThoughItsResidualIsWide() {
    RatedOrnament rated = LESSON.rate(TREND.hurried(0.05));
    assertThat(measures(rated).amplitudeRatio()).isGreaterThan(0.5);
    assertThat(rated.rating()).isEqualTo(BAD);
  }

  @Test
  void aGamakAroundOneNoteNeedsNoTrend() {
    Figure level = Figure.vibrato(0.75, 4, 200);
    assertThat(new Lesson(Kind.GAMAK, level).rate(Figure.vibrato(0.75, 4, -180)).rating())
        .isEqualTo(GOOD);
  }

  private static Figure gamak(double rateHz, double extent) {
    return Figure.gamak(400, 900, 0.625, rateHz, extent);
  }

  private static Gamak.Comparison measures(RatedOrnament rated) {
    return (Gamak.Comparison) Objects.requireNonNull(rated.measures());
  }
}
