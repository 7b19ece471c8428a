package org.alankar.analysis.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.json.Json;
import org.junit.jupiter.api.Test;

class CalibrationTest {
  private static Map<String, Double> features(Random random) {
    double standard = 0.7 * random.nextDouble();
    Map<String, Double> features = new HashMap<>();
    for (Feature feature : Feature.values()) {
      features.put(feature.key(), feature == Feature.OFF_KEY ? 0 : standard * random.nextDouble());
    }
    return features;
  }

  /** Two judges 0.2 apart, whose mean is a function of the built-in grade. */
  private static List<GradedTake> judged(int count, DoubleUnaryOperator jury) {
    Random random = new Random(1);
    List<GradedTake> takes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Map<String, Double> features = features(random);
      double mean = jury.applyAsDouble(GradingModel.builtIn().grade(features));
      takes.add(new GradedTake(features, Map.of("a", mean - 0.1, "b", mean + 0.1)));
    }
    return takes;
  }

  private static double lenient(double grade) {
    return 2 + 0.45 * grade;
  }

  @Test
  void twoDozenTakesTeachALenientJurysScale() throws Exception {
    Calibration calibration = Calibration.fit("ours", judged(24, CalibrationTest::lenient));
    assertThat(calibration.builtInError()).isGreaterThan(0.3);
    assertThat(calibration.crossValidatedError()).isLessThan(0.1);
    assertThat(calibration.judgesDisagreement()).isCloseTo(0.2, within(1e-9));
    assertThat(calibration.judges()).isEqualTo(2);
    assertThat(GradingModel.fromJson(calibration.model().toJson())).isEqualTo(calibration.model());
    assertThat(Json.exact().readValue(Json.write(calibration), Calibration.class))
        .isEqualTo(calibration);
  }

  @Test
  void theOrderOfTakesDoesNotMatter() throws BadInputException {
    List<GradedTake> takes = judged(30, CalibrationTest::lenient);
    Calibration first = Calibration.fit("ours", takes);
    Collections.reverse(takes);
    assertThat(Calibration.fit("ours", takes)).isEqualTo(first);
  }

  @Property(seed = "1", tries = 15)
  void notEvenAPerverseJuryTeachesItToRewardAFault(@ForAll long seed, @ForAll boolean reversed)
      throws BadInputException {
    Random random = new Random(seed);
    DoubleUnaryOperator jury =
        grade -> reversed ? 4.5 - 0.8 * grade : 1.2 + 2.6 * random.nextDouble();
    GradingModel model = Calibration.fit("odd", judged(20 + random.nextInt(200), jury)).model();
    for (Feature feature : Feature.values()) {
      Map<String, Double> features = features(random);
      double before = model.grade(features);
      features.put(feature.key(), 1.0);
      assertThat(model.grade(features)).isBetween(1.0, before);
    }
  }

  @Test
  void gradesThatCannotTeachAreRefused() {
    assertRefused(judged(19, CalibrationTest::lenient), "at least 20 takes, and has 19");
    assertRefused(judged(30, grade -> 3), "about the same grade");
    assertRefused(judged(30, grade -> 2 * grade), "from 1 to 4");
    assertRefused(List.of(new GradedTake(Map.of(), Map.of("a", 2.0))), "no usable feature");
  }

  @Test
  void aModelFileThatRewardsAFaultOrIsNoneIsRefused() {
    String json = GradingModel.puranik().toJson();
    assertThatThrownBy(() -> GradingModel.fromJson(json.replace("\"phcd\" : 1.0", "\"phcd\" : -1")))
        .hasMessageContaining("must be 0 or more");
    assertThatThrownBy(() -> GradingModel.fromJson(json.replace("phcd", "charm")))
        .hasMessageContaining("no feature named charm");
    for (String other : List.of("", "null", "{}", "[1]", "take,grade")) {
      assertThatThrownBy(() -> GradingModel.fromJson(other)).isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void theRuleOfThePaperIsAModelByName() {
    GradingModel rule = GradingModel.named("puranik").orElseThrow();
    assertThat(rule.grade(Map.of("phcd", 0.5, "off_key", 1.0))).isEqualTo(2.5);
    assertThat(GradingModel.named("jury").orElseThrow().licence()).contains("CC BY-NC-SA");
  }

  private static void assertRefused(List<GradedTake> takes, String reason) {
    assertThatThrownBy(() -> Calibration.fit("ours", takes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }
}
