package org.alankar.analysis.ornament;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.json.Json;
import org.alankar.analysis.marks.Mark;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.ornament.Ornament.Kind;
import org.alankar.analysis.synthesis.Phrase;
import org.junit.jupiter.api.Test;

class FindingTest {
  @Property(seed = "5", tries = 40)
  void vibratoIsFoundWhereItIs(
      @ForAll @DoubleRange(min = 4.6, max = 8) double rateHz,
      @ForAll @DoubleRange(min = 25, max = 150) double extent) {
    assertFinds(Kind.VIBRATO, 1.5, held().vibrato(0, 1.5, rateHz, extent).note(0, 0.5));
  }

  @Property(seed = "5", tries = 40)
  void aGlideIsFoundWhereItIs(
      @ForAll @DoubleRange(min = 200, max = 1200) double interval,
      @ForAll @DoubleRange(min = 0.3, max = 1.5) double seconds,
      @ForAll boolean rises) {
    double end = rises ? interval : -interval;
    assertFinds(Kind.GLIDE, seconds, held().glide(0, end, seconds).note(end, 0.5));
  }

  @Property(seed = "5", tries = 40)
  void aGamakIsFoundWhereItIs(
      @ForAll @DoubleRange(min = 4, max = 11) double rateHz,
      @ForAll @DoubleRange(min = 80, max = 200) double extent,
      @ForAll @DoubleRange(min = 400, max = 700) double interval) {
    double seconds = 4 / rateHz;
    assertFinds(
        Kind.GAMAK,
        seconds,
        held().gamak(0, interval, seconds, rateHz, extent).note(interval, 0.5));
  }

  @Property(seed = "5", tries = 20)
  void aPlainScaleHasNoOrnaments(
      @ForAll @DoubleRange(min = 0.15, max = 0.8) double noteSeconds,
      @ForAll @DoubleRange(min = 0, max = 0.12) double changeSeconds) {
    double[] scale = {0, 200, 400, 500, 700, 900, 1100, 1200, 700, 400, 0};
    Phrase phrase = held();
    for (int i = 1; i < scale.length; i++) {
      phrase.glide(scale[i - 1], scale[i], changeSeconds).note(scale[i], noteSeconds);
    }
    assertThat(found(phrase)).isEmpty();
  }

  @Test
  void vibratoCarriedOverAChangeOfNoteIsNoGamak() {
    Phrase phrase =
        held().vibrato(0, 1, 6, 70).gamak(0, 200, 1 / 6.0, 6, 70).vibrato(200, 1, 6, 70);
    assertThat(found(phrase)).extracting(FoundOrnament::kind).containsOnly(Kind.VIBRATO);
  }

  @Test
  void aGlideThatPausesIsOneGlide() {
    Phrase phrase =
        held().glide(0, -300, 0.35).note(-300, 0.2).glide(-300, -700, 0.35).note(-700, 0.5);
    assertFinds(Kind.GLIDE, 0.9, phrase);
    assertThat(found(phrase).get(0).description()).isEqualTo("down 700 cents, 1 pause");
  }

  @Test
  void aScoopIntoANoteIsNoGlide() {
    assertThat(found(Phrase.onSa(220).rest(0.2).glide(-200, 0, 0.2).note(0, 1))).isEmpty();
  }

  @Property(seed = "5", tries = 30)
  void whateverIsFoundInARamblingVoiceIsInOrderAndAcceptedAsMarks(@ForAll long seed)
      throws BadInputException {
    Recording rambling = Recording.of(Rambling.contour(seed));
    List<Ornament> found = ReferenceOrnaments.of(rambling, null);
    for (int i = 1; i < found.size(); i++) {
      assertThat(found.get(i).startSeconds()).isGreaterThanOrEqualTo(found.get(i - 1).endSeconds());
    }
    List<Mark> marks =
        found.stream()
            .map(one -> new Mark(one.startSeconds(), one.endSeconds(), one.kind().label(), 1))
            .toList();
    assertThat(ReferenceOrnaments.of(rambling, marks)).isNotEmpty().isEqualTo(found);
    assertThat(Json.write(FoundOrnament.in(rambling))).doesNotContain("NaN", "Infinity");
  }

  private static Phrase held() {
    return Phrase.onSa(220).rest(0.2).note(0, 0.8);
  }

  private static List<FoundOrnament> found(Phrase phrase) {
    return FoundOrnament.in(Recording.of(phrase.contour()));
  }

  private static void assertFinds(Kind kind, double seconds, Phrase phrase) {
    List<FoundOrnament> found = found(phrase);
    assertThat(found).extracting(FoundOrnament::kind).containsExactly(kind);
    assertThat(found.get(0).startSeconds()).isCloseTo(1, within(0.2));
    assertThat(found.get(0).endSeconds()).isCloseTo(1 + seconds, within(0.2));
  }
}
