package org.alankar.scoring;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.alankar.analysis.json.Json;
import org.alankar.store.StoredReport;

/**
 * What a model learns from one take. Reports keep the features, so no audio is heard again.
 *
 * @param grades by judge
 */
record JudgedTake(String singer, Map<String, Double> features, Map<String, Double> grades) {
  /** A take of another song is graded by a rule, not by the model, and has nothing to teach. */
  private static final String QUERY =
      """
      select cast(t.singer_id as text), cast(cast(r.body as json) -> ?2 -> 'features' as text),
        cast((select json_object_agg(judge, grade order by judge) from judgement where take_id = t.id) as text)
      from take t join exercise e on e.id = t.exercise_id
      join report r on r.take_id = t.id and r.latest and r.graded
      where e.audition_id = ?1 and e.mode = ?3 and position('different_song' in r.warning_codes) = 0
      and exists (select from judgement where take_id = t.id)
      order by t.created_at, t.id
      """;

  /** The judged takes of an audition in one mode, with the features in that part of the report. */
  static List<JudgedTake> of(UUID auditionId, String mode, String reportPart) {
    List<JudgedTake> takes = new ArrayList<>();
    for (Object row :
        StoredReport.getEntityManager()
            .createNativeQuery(QUERY)
            .setParameter(1, auditionId)
            .setParameter(2, reportPart)
            .setParameter(3, mode)
            .getResultList()) {
      Object[] cells = (Object[]) row;
      takes.add(new JudgedTake((String) cells[0], numbers(cells[1]), numbers(cells[2])));
    }
    return takes;
  }

  double meanGrade() {
    return grades.values().stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }

  private static Map<String, Double> numbers(Object json) {
    try {
      return Json.exact().readValue((String) json, new TypeReference<>() {});
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
