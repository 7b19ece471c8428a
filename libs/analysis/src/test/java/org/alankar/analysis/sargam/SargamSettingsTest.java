package org.alankar.analysis.sargam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.alankar.analysis.Mode;
import org.alankar.analysis.Settings;
import org.alankar.analysis.pitch.Cents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SargamSettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '~',
      textBlock =
          """
          S R G m P D N S’ = S R G m P D N S'
          SRGm | PDNS' = S R G m P D N S'
          N. R, G - M = .N R G M
          Ṇ Ṡ = .N S'
          Sa re ga ma = S R G m
          lower komal Ni, Sa, tivra Ma, Dha, Sa' = .n S M D S'
          सा कोमल रे ग म प ध नि सां = S r G m P D N S'
          Bhairav thaat = S r G m P d N S'
          TODI = S r g M P d N S'
          """)
  void aSequenceIsReadAsPeopleWriteIt(String written, String meant) {
    assertThat(symbols(Notation.parse(written).versions().get(0))).isEqualTo(meant);
  }

  @Property(seed = "1", tries = 100)
  void whatAReportPrintsCanBeReadBack(
      @ForAll @Size(min = 1, max = 20) List<@IntRange(min = -12, max = 23) Integer> semitones) {
    List<Swara> swaras = semitones.stream().map(Swara::new).toList();
    String names = swaras.stream().map(Swara::name).collect(Collectors.joining(", "));

    assertThat(Notation.parse(symbols(swaras)).versions()).containsExactly(swaras);
    assertThat(Notation.parse(names).versions()).containsExactly(swaras);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          S R X m = at character 5, "X", after note 2
          Sa komal Pa = at character 10, "Pa"
          Sa Re komal = at character 7, "komal"
          Sa re Ga = at character 7, "Ga"
          Bhopali = at character 1, "Bhopali"
          """)
  void anUnreadableSequenceIsRefusedAtItsPlace(String written, String place) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SargamSettings.DEFAULT.expecting(written))
        .withMessageContaining(place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "138.59=138.59",
        "138,59 Hz=138.59",
        "C#3=138.59",
        "db=138.59",
        "Kali 1=138.59",
        "B2=123.47",
        "Bb2=116.54",
        "safed 2=146.83"
      })
  void saIsGivenInHertzOrByName(String written, double hz) {
    assertThat(Cents.toHz(GivenSa.parse(written).centsFor(Cents.fromHz(200))))
        .isCloseTo(hz, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {"H3=at character 1", "C#x=at character 3", "kali 6=at character 6", "9=from 55 Hz"})
  void anUnreadableSaIsRefusedAtItsPlace(String written, String place) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SargamSettings.DEFAULT.withSa(written))
        .withMessageContaining(place);
  }

  @Test
  void anExerciseMayGiveSaAsANumber() throws Exception {
    Settings settings = Settings.defaults(Mode.SARGAM).changedBy("{\"sargam\": {\"sa\": 146.8}}");

    assertThat(settings.sargam()).isEqualTo(SargamSettings.DEFAULT.withSa("146.8"));
  }

  private static String symbols(List<Swara> swaras) {
    return swaras.stream().map(Swara::symbol).collect(Collectors.joining(" "));
  }
}
