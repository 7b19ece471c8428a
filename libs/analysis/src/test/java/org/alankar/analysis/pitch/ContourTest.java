package org.alankar.analysis.pitch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.alankar.analysis.json.Json;
import org.junit.jupiter.api.Test;

class ContourTest {
  @Property(seed = "1", tries = 50)
  void aContourSurvivesJsonUnchanged(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    int frames = random.nextInt(300);
    Contour contour =
        Contour.of(
            random.doubles(frames, -500, 3000).toArray(),
            random.doubles(frames).toArray(),
            random.doubles(frames, -140, 0).toArray());

    assertThat(Json.exact().readValue(Json.write(contour), Contour.class)).isEqualTo(contour);
  }

  @Property(seed = "1", tries = 200)
  void pitchIsKeptWithinAnEighthOfACent(@ForAll @DoubleRange(min = 20, max = 8000) double hz) {
    assertThat(Contour.ofHz(new double[] {hz}).cents(0)).isCloseTo(Cents.fromHz(hz), within(0.126));
  }

  @Test
  void nobodySingsOutsideTheContour() {
    assertThat(Contour.ofHz(new double[] {440, 0}).cents(-1, 3))
        .containsExactly(Double.NaN, 6900, Double.NaN, Double.NaN);
  }

  @Test
  void bytesOfAnotherFormatAreRefused() {
    assertThatThrownBy(() -> Contour.fromBytes(new byte[] {9, 0, 0, 0, 0}))
        .hasMessageContaining("format 1");
  }
}
