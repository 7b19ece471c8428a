package org.alankar.ingest.listening;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.alankar.analysis.json.Json;
import org.alankar.store.ListeningClip;
import org.alankar.store.ListeningTest;
import org.alankar.store.Take;

/** Chooses a test's singers, spread evenly from the worst to the best that Alankar heard. */
final class Casting {
  /** Enough to span the range. Ids are random, so the first by id are a fair sample. */
  private static final int MOST_CANDIDATES = 100;

  private static final double SAME_MOMENT_SECONDS = 0.005;

  private Casting() {}

  /** At most {@code singers} clips, one a singer, of takes in which the ornament was sung. */
  static List<ListeningClip> clipsFor(ListeningTest test, String referenceAudioKey, int singers) {
    Set<UUID> cast = new HashSet<>();
    List<ListeningClip> candidates =
        Take.getEntityManager()
            .createQuery(
                """
                select t.id, t.singerId, r.body from Take t
                join StoredReport r on r.takeId = t.id and r.latest and r.graded
                join Revision v on v.exerciseId = t.exerciseId and v.number = r.exerciseRevision
                where t.exerciseId = ?1 and v.audioKey = ?2 order by t.id
                """,
                Object[].class)
            .setParameter(1, test.exerciseId)
            .setParameter(2, referenceAudioKey)
            .setMaxResults(MOST_CANDIDATES)
            .getResultList()
            .stream()
            .flatMap(
                row ->
                    clipIn(test, (UUID) row[0], (String) row[2])
                        .filter(clip -> cast.add((UUID) row[1]))
                        .stream())
            .sorted(Comparator.comparingDouble(clip -> clip.machineScore))
            .toList();
    if (candidates.size() <= singers) {
      return candidates;
    }
    return IntStream.range(0, singers)
        .mapToObj(i -> candidates.get(i * (candidates.size() - 1) / (singers - 1)))
        .toList();
  }

  private static Optional<ListeningClip> clipIn(ListeningTest test, UUID takeId, String report) {
    try {
      return Json.exact()
          .readTree(report)
          .path("ornaments")
          .valueStream()
          .filter(ornament -> ornament.path("start_s").isNumber() && isOf(test, ornament))
          .findFirst()
          .map(ornament -> clipOf(test, takeId, ornament));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isOf(ListeningTest test, JsonNode ornament) {
    return ornament.path("kind").asText().equals(test.kind)
        && Math.abs(ornament.path("reference_start_s").asDouble() - test.startSeconds)
            < SAME_MOMENT_SECONDS;
  }

  private static ListeningClip clipOf(ListeningTest test, UUID takeId, JsonNode ornament) {
    ListeningClip clip = new ListeningClip();
    clip.testId = test.id;
    clip.takeId = takeId;
    clip.startSeconds = ornament.path("start_s").asDouble();
    clip.endSeconds = ornament.path("end_s").asDouble();
    clip.machineRating = ornament.path("rating").asText();
    clip.machineScore = ornament.path("score").asDouble();
    return clip;
  }
}
