package org.alankar.analysis.ornament.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.alankar.analysis.agreement.ConfusionMatrix;
import org.alankar.analysis.ornament.Rating;

/**
 * k-fold cross-validation. A take's gamaks stay in one fold, since one singer's resemble each
 * other. Takes are dealt out from the best rated to the worst, so each fold gets some of each
 * class.
 */
final class Folds {
  private static final List<String> LABELS = List.of("good", "medium", "bad");

  private final List<List<Token>> folds = new ArrayList<>();

  /** Makes fewer folds than asked where there are fewer takes. */
  Folds(List<Token> tokens, int count) {
    Map<String, List<Token>> byTake =
        tokens.stream()
            .collect(Collectors.groupingBy(Token::take, TreeMap::new, Collectors.toList()));
    List<List<Token>> takes = new ArrayList<>(byTake.values());
    takes.sort(Comparator.comparingDouble(Folds::meanClass));
    for (int i = 0; i < takes.size(); i++) {
      if (i < count) {
        folds.add(new ArrayList<>());
      }
      folds.get(i % count).addAll(takes.get(i));
    }
  }

  int count() {
    return folds.size();
  }

  /** Rates each token by what {@code learner} makes of the other folds. */
  ConfusionMatrix validate(Function<List<Token>, Function<Token, Rating>> learner) {
    List<String> judged = new ArrayList<>();
    List<String> given = new ArrayList<>();
    for (int held = 0; held < folds.size(); held++) {
      Function<Token, Rating> rater = learner.apply(without(held));
      for (Token token : folds.get(held)) {
        judged.add(token.judged().label());
        given.add(rater.apply(token).label());
      }
    }
    return ConfusionMatrix.of(LABELS, judged, given);
  }

  private List<Token> without(int held) {
    return IntStream.range(0, folds.size())
        .filter(fold -> fold != held)
        .mapToObj(folds::get)
        .flatMap(List::stream)
        .toList();
  }

  private static double meanClass(List<Token> take) {
    return take.stream()
        .mapToDouble(token -> LinearWeight.truth(token.judged()))
        .average()
        .orElse(0);
  }
}
