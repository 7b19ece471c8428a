package org.alankar.analysis.sargam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.findings.Warning;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.notes.Tuning;
import org.alankar.analysis.pitch.OnsetCues;
import org.alankar.analysis.pitch.PitchSettings;
import org.alankar.analysis.pitch.Spectra;
import org.alankar.analysis.pitch.Tracking;
import org.alankar.analysis.sargam.SargamAssessment.Mistake;
import org.alankar.analysis.sargam.SargamSettings.Correction;
import org.alankar.analysis.sargam.SargamSettings.Detector;
import org.alankar.analysis.sargam.SwaraResult.Verdict;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.analysis.synthesis.Voice;
import org.junit.jupiter.api.Test;

class SargamJudgeTest {
  private static final SargamSettings DEFAULT = SargamSettings.DEFAULT;
  private static final double[] BILAWAL = {0, 200, 400, 500, 700, 900, 1100, 1200};
  private static final String SCALE = "S R G m P D N S'";

  @Property(seed = "1", tries = 16, shrinking = ShrinkingMode.OFF)
  void everyErrorIsRightWithinFiveCentsInAnyVoiceAndStyle(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    Phrase phrase = Phrase.onSa(random.nextDouble(90, 350)).rest(0.2);
    boolean legato = random.nextBoolean();
    double seconds = random.nextDouble(0.5, 0.9);
    double extent = random.nextBoolean() ? 0 : random.nextDouble(20, 60);
    double[] errors = new double[BILAWAL.length];
    for (int i = 0; i < errors.length; i++) {
      errors[i] = i == 0 ? 0 : random.nextDouble(-35, 35) * (i == 3 || i == 7 ? 0 : 1);
      if (i > 0 && legato) {
        phrase.glide(BILAWAL[i - 1] + errors[i - 1], BILAWAL[i] + errors[i], 0.1);
      }
      phrase.rest(legato ? 0 : 0.1).vibrato(BILAWAL[i] + errors[i], seconds, 5.5, extent);
    }

    SargamAssessment judged = SargamJudge.judge(heard(phrase), DEFAULT);

    assertThat(judged.summary().sung()).isEqualTo(SCALE);
    for (int i = 0; i < errors.length; i++) {
      assertThat(judged.notes().get(i).errorCents()).isCloseTo(errors[i], within(5.0));
    }
  }

  @Test
  void aSlowMeendAddsNoNoteAndBendsNone() throws Exception {
    Phrase phrase =
        Phrase.onSa(147).note(0, 1).glide(0, 380, 1.2).note(380, 1).glide(380, 200, 1).note(200, 2);

    SargamAssessment judged = SargamJudge.judge(heard(phrase), DEFAULT);

    assertThat(judged.summary().sung()).isEqualTo("S G R");
    assertThat(judged.notes().get(1).errorCents()).isCloseTo(-20, within(5.0));
  }

  @Test
  void aQuickScaleOnOneVowelKeepsAllItsNotes() throws Exception {
    Phrase phrase = Phrase.onSa(220).rest(0.2);
    for (int i = 0; i < BILAWAL.length - 1; i++) {
      phrase.note(BILAWAL[i], 0.16).glide(BILAWAL[i], BILAWAL[i + 1], 0.04);
    }

    assertThat(sung(heard(phrase.note(1200, 1)), DEFAULT)).isEqualTo(SCALE);
  }

  @Test
  void aRepeatedNoteIsTwoNotesAfterABreakOrADipInLevel() throws Exception {
    Phrase broken = Phrase.onSa(147);
    for (double cents : new double[] {0, 0, 200, 200}) {
      broken.rest(0.04).note(cents, 0.5);
    }
    float[] dipping = Voice.sing(Phrase.onSa(147).note(0, 1).note(200, 1).contour(), 1).samples();
    for (int i = 0; i < dipping.length; i++) {
      double away = (i % Audio.SAMPLE_RATE / (double) Audio.SAMPLE_RATE - 0.5) / 0.03;
      dipping[i] *= (float) (1 - 0.7 * Math.exp(-away * away));
    }

    assertThat(sung(heard(broken), DEFAULT)).isEqualTo("S S R R");
    assertThat(sung(Recording.of(broken.contour()), DEFAULT)).isEqualTo("S S R R");
    assertThat(sung(heard(new Audio(dipping)), DEFAULT)).isEqualTo("S S R R");
  }

  @Test
  void singhsDetectorsFindADetachedScale() throws Exception {
    Recording take = heard(detached(BILAWAL));

    for (Detector detector : Detector.values()) {
      assertThat(sung(take, DEFAULT.with(detector, List.of(Correction.values()))))
          .as("%s", detector)
          .isEqualTo(SCALE);
    }
  }

  @Test
  void legatoDefeatsTheConfidenceDetectorUntilItIsCorrected() throws Exception {
    Recording take =
        Recording.of(Phrase.onSa(147).note(0, 1).note(190, 0.6).note(400, 0.6).contour());
    SargamSettings settings = DEFAULT.withSa("147");

    assertThat(SargamJudge.judge(take, settings.with(Detector.PITCH_CONFIDENCE, List.of())).notes())
        .hasSize(1);
    assertThat(
            sung(
                take,
                settings.with(Detector.PITCH_CONFIDENCE, List.of(Correction.PITCH_CONFIDENCE))))
        .isEqualTo("S R G");
    assertThatThrownBy(() -> sung(take, settings.with(Detector.SPECTRAL_FLUX, List.of())))
        .hasMessageContaining("Send the recording");
  }

  @Test
  void aSlideBeforeTheFirstSteadyNoteIsNotSa() throws Exception {
    Phrase phrase = Phrase.onSa(147).glide(700, 300, 0.3);
    for (double cents : BILAWAL) {
      phrase.rest(0.3).note(cents, 0.6);
    }

    assertThat(judge(phrase, DEFAULT).summary().saHz()).isCloseTo(147, within(0.1));
  }

  @Test
  void aGivenSaNamesKomalTivraAndOctaves() throws Exception {
    List<SwaraResult> notes = judge(detached(-210, 100, 615, 1500), DEFAULT.withSa("A3")).notes();

    assertThat(notes)
        .extracting(SwaraResult::swara, SwaraResult::octave, note -> Math.round(note.errorCents()))
        .containsExactly(
            tuple("lower komal Ni", -1, -10L),
            tuple("komal Re", 0, 0L),
            tuple("tivra Ma", 0, 15L),
            tuple("upper komal Ga", 1, 0L));
  }

  @Test
  void aJustGaIsFlatOnlyInEqualTemperament() throws Exception {
    Phrase phrase = detached(0, 386.3, 702);

    assertThat(judge(phrase, DEFAULT).notes().get(1).errorCents()).isCloseTo(-13.7, within(0.5));
    assertThat(judge(phrase, DEFAULT.with(Tuning.JUST)).summary().meanErrorCents()).isLessThan(0.3);
  }

  @Test
  void aVibratoIsSteadyAndASagIsNot() throws Exception {
    Phrase phrase = detached(0).rest(0.1).vibrato(200, 1, 6, 50).rest(0.1).glide(430, 370, 1);

    List<SwaraResult> notes = judge(phrase, DEFAULT).notes();

    assertThat(notes.get(1).steadiness()).isEqualTo(100);
    assertThat(notes.get(2).steadiness()).isLessThan(80);
  }

  @Test
  void wrongMissedAndExtraNotesAreEachNamed() throws Exception {
    SargamAssessment judged =
        judge(detached(0, 200, 300, 500, 900, 1100, 1200, 1400), DEFAULT.expecting(SCALE));

    assertThat(judged.summary().sequence().mistakes())
        .extracting(Mistake::kind, Mistake::expected, Mistake::sung)
        .containsExactly(
            tuple(Verdict.WRONG, "Ga", "komal Ga"),
            tuple(Verdict.MISSED, "Pa", null),
            tuple(Verdict.EXTRA, null, "upper Re"));
    assertThat(judged.score()).isCloseTo(100 * 6 / 9.0, within(0.01));
  }

  @Test
  void anExpectedSequenceNeedNotStartOnSaNorInTheGivenOctave() throws Exception {
    Phrase yaman = detached(-100, 200, 400, 600);

    assertThat(judge(yaman, DEFAULT.expecting(".N R G M")).summary().saHz())
        .isCloseTo(220, within(0.1));
    assertThat(judge(yaman, DEFAULT.expecting(".N R G M").withSa("A4")).score()).isEqualTo(100);
  }

  @Test
  void aThaatMayBeSungUpOrUpAndDown() throws Exception {
    Phrase upAndDown = detached(BILAWAL);
    for (int i = BILAWAL.length - 2; i >= 0; i--) {
      upAndDown.rest(0.15).note(BILAWAL[i], 0.6);
    }

    assertThat(judge(detached(BILAWAL), DEFAULT.expecting("Bilawal")).score()).isEqualTo(100);
    assertThat(judge(upAndDown, DEFAULT.expecting("Bilawal")).score()).isEqualTo(100);
    assertThat(judge(upAndDown, DEFAULT.expecting("Kafi")).summary().sequence().wrong())
        .isEqualTo(4);
  }

  @Test
  void oneNoteIsJudgedOnlyAgainstAGivenSa() throws Exception {
    assertThatThrownBy(() -> judge(detached(20), DEFAULT)).isInstanceOf(UnscorableException.class);
    assertThat(judge(detached(20), DEFAULT.withSa("220")).notes().get(0).errorCents())
        .isCloseTo(20, within(0.5));
  }

  @Test
  void comingToRestAwayFromSaCastsDoubtOnIt() throws Exception {
    assertThat(judge(detached(-100, 200, 400).rest(0.1).note(0, 2), DEFAULT).warnings())
        .extracting(Warning::code)
        .containsExactly("sa_in_doubt");
  }

  private static Phrase detached(double... cents) {
    Phrase phrase = Phrase.onSa(220).rest(0.3);
    for (double pitch : cents) {
      phrase.rest(0.15).note(pitch, 0.6);
    }
    return phrase;
  }

  private static SargamAssessment judge(Phrase phrase, SargamSettings settings)
      throws UnscorableException {
    return SargamJudge.judge(Recording.of(phrase.contour()), settings);
  }

  private static String sung(Recording take, SargamSettings settings) throws UnscorableException {
    return SargamJudge.judge(take, settings).summary().sung();
  }

  private static Recording heard(Phrase phrase) {
    return heard(Voice.sing(phrase.contour(), 1));
  }

  static Recording heard(Audio audio) {
    return Recording.of(Tracking.track(audio, PitchSettings.DEFAULT).contour())
        .withSpectra(new Spectra(null, OnsetCues.of(audio)));
  }
}
