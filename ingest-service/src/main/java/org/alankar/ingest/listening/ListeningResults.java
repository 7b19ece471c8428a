package org.alankar.ingest.listening;

import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.alankar.analysis.agreement.Agreement;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.judging.Concord;
import org.alankar.store.ListeningAnswer;
import org.alankar.store.ListeningClip;
import org.alankar.store.ListeningTest;
import org.alankar.store.Singer;
import org.alankar.store.Take;
import org.jspecify.annotations.Nullable;

/**
 * What the judges made of a test, by the measures of Gupta (2011), 3.4.
 *
 * @param kendallsW among the judges' rankings
 * @param spearman between their mean rank and Alankar's order
 * @param singers the best first
 */
public record ListeningResults(
    int judges, @Nullable Double kendallsW, @Nullable Double spearman, List<Heard> singers) {

  /** One singer's ornament. Alankar's rating is as it was when the test was set. */
  public record Heard(
      UUID takeId,
      String singer,
      @Nullable Double meanRank,
      String machineRating,
      double machineScore,
      List<Opinion> opinions) {}

  /** One judge's answer. */
  public record Opinion(String judge, int rank, String rating, String comment) {}

  static ListeningResults of(ListeningTest test) {
    List<Heard> singers =
        ListeningClip.of(test.id).stream()
            .map(ListeningResults::heard)
            .sorted(
                Comparator.comparing(
                    Heard::meanRank, Comparator.nullsLast(Comparator.naturalOrder())))
            .toList();
    double[][] ranks =
        singers.stream()
            .flatMap(singer -> singer.opinions().stream().map(Opinion::judge))
            .distinct()
            .map(judge -> singers.stream().mapToDouble(singer -> rankBy(judge, singer)).toArray())
            .toArray(double[][]::new);
    return new ListeningResults(
        ranks.length,
        Concord.shown(Agreement.kendallsW(ranks)),
        Concord.shown(
            Agreement.spearman(
                singers.stream().mapToDouble(singer -> meanRank(singer.opinions())).toArray(),
                singers.stream().mapToDouble(singer -> -singer.machineScore()).toArray())),
        singers);
  }

  private static Heard heard(ListeningClip clip) {
    List<Opinion> opinions =
        ListeningAnswer.<ListeningAnswer>list("clipId = ?1 order by judge", clip.id).stream()
            .map(row -> new Opinion(row.judge, row.rank, Fields.label(row.rating), row.comment))
            .toList();
    return new Heard(
        clip.takeId,
        Singer.<Singer>findById(Take.<Take>findById(clip.takeId).singerId).name,
        Concord.shown(meanRank(opinions)),
        clip.machineRating,
        clip.machineScore,
        opinions);
  }

  private static double rankBy(String judge, Heard singer) {
    return meanRank(singer.opinions().stream().filter(one -> one.judge().equals(judge)).toList());
  }

  private static double meanRank(List<Opinion> opinions) {
    return opinions.stream().mapToInt(Opinion::rank).average().orElse(Double.NaN);
  }
}
