package org.alankar.analysis.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.alankar.analysis.json.Json;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.synthesis.Phrase;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  private static final int[] SCALE = {0, 200, 400, 500, 700, 900, 1100, 1200};

  @Property(seed = "1", tries = 30)
  void aTrimmedOrLateCopyIsTheSameRecording(
      @ForAll long seed, @ForAll @IntRange(min = -900, max = 400) int firstFrame) {
    Contour take = performance(seed, 24);
    Fingerprint original = Fingerprint.of(take);
    Fingerprint copy = Fingerprint.of(copyOf(take, firstFrame, take.frames() - 150));

    assertThat(copy.isSameRecordingAs(original)).isTrue();
    assertThat(original.isSameRecordingAs(copy)).isTrue();
    assertThat(copy.lookupKeys()).containsAnyOf(original.lookupKeys());
  }

  @Property(seed = "2", tries = 30)
  void aSecondPerformanceOfOneMelodyIsNoCopy(@ForAll long seed) {
    Fingerprint first = Fingerprint.of(performance(seed, 16));
    assertThat(first.isSameRecordingAs(Fingerprint.of(performance(seed + 1, 16)))).isFalse();
  }

  @Test
  void twoSingersHoldingOneSaAreNoCopies() {
    Contour shorter = Phrase.onSa(220).note(0, 6).contour();
    Contour longer = Phrase.onSa(220).note(2, 8).contour();
    assertThat(Fingerprint.of(shorter).isSameRecordingAs(Fingerprint.of(longer))).isFalse();
  }

  @Test
  void aShortTakeEnteredTwiceIsFound() {
    Contour take = Phrase.onSa(220).note(0, 0.4).note(200, 0.4).contour();
    assertThat(Fingerprint.of(take).isSameRecordingAs(Fingerprint.of(take))).isTrue();
    assertThat(Fingerprint.of(take).lookupKeys()).isNotEmpty();
  }

  @Test
  void silenceIsNobodysRecording() {
    Fingerprint silence = Fingerprint.of(Phrase.onSa(220).rest(3).contour());
    assertThat(silence.isSameRecordingAs(silence)).isFalse();
    assertThat(Fingerprint.fromBytes(silence.toBytes()).lookupKeys()).isEmpty();
  }

  @Test
  void aTwentyMinuteTakeFitsAFewKilobytesAndItsTrimmedCopyIsFound() {
    Contour take = performance(3, 1700);
    Fingerprint stored = Fingerprint.fromBytes(Fingerprint.of(take).toBytes());
    Fingerprint copy = Fingerprint.of(copyOf(take, 3001, take.frames() - 2000));

    assertThat(stored.toBytes().length).isLessThan(4500);
    assertThat(stored.isSameRecordingAs(copy)).isTrue();
    assertThat(stored.lookupKeys()).containsAnyOf(copy.lookupKeys());
    assertThat(stored.isSameRecordingAs(Fingerprint.of(performance(4, 1700)))).isFalse();
  }

  @Test
  void itSurvivesAMessageAndRefusesOneCutShort() throws Exception {
    Fingerprint sent = Fingerprint.of(performance(5, 16));
    assertThat(Json.exact().readValue(Json.write(sent), Fingerprint.class)).isEqualTo(sent);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fingerprint.fromBytes(Arrays.copyOf(sent.toBytes(), 400)));
  }

  /** The scale, over and over, by a good singer: within about 10 cents and 30 ms on each note. */
  private static Contour performance(long seed, int notes) {
    Random singer = new Random(seed);
    Phrase phrase = Phrase.onSa(220).rest(0.3);
    for (int i = 0; i < notes; i++) {
      double pitch = SCALE[i % SCALE.length] + 10 * singer.nextGaussian();
      double seconds = 0.7 + 0.03 * singer.nextGaussian();
      phrase.vibrato(pitch, seconds, 2 + 3 * singer.nextDouble(), 12);
    }
    return phrase.contour();
  }

  /**
   * Part of a take as a tracker hears it after a codec: a little off, and now and then an octave.
   */
  private static Contour copyOf(Contour take, int from, int to) {
    Random codec = new Random(from);
    double[] cents = take.cents(from, to);
    Arrays.setAll(cents, i -> cents[i] + 3 * codec.nextGaussian() + (i % 300 < 15 ? 1200 : 0));
    return Contour.ofCents(cents);
  }
}
