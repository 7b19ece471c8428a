package org.alankar.ingest.ranking;

import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alankar.ingest.access.Audit;
import org.alankar.ingest.http.Refusal;
import org.alankar.store.Audition;
import org.alankar.store.Cursor;
import org.alankar.store.Job;
import org.jspecify.annotations.Nullable;

/** Sets an audition's cut-off or quota, and counts what follows from it. */
@Singleton
public class Shortlists {
  private static final int BINS = 20;
  private static final int BIN_POINTS = 5;
  private static final int MAX_QUOTA = 1_000_000;

  private final Cursor cursor;
  private final Audit audit;

  Shortlists(Cursor cursor, Audit audit) {
    this.cursor = cursor;
    this.audit = audit;
  }

  /** A cut-off or a quota, or neither. Without a margin, the margin stays as it is. */
  public record Rule(@Nullable Double cutOff, @Nullable Double quota, @Nullable Double margin) {}

  @Transactional
  Audition set(UUID auditionId, Rule rule) {
    if (rule.cutOff() != null && rule.quota() != null) {
      throw Refusal.badRequest("Set a cut-off or a quota, not both.");
    }
    Double quota = rule.quota();
    if (quota != null && !(quota >= 1 && quota <= MAX_QUOTA && quota % 1 == 0)) {
      throw Refusal.badRequest(
          "The field quota must be a whole number from 1 to " + MAX_QUOTA + ".");
    }
    Audition audition = Audition.findById(auditionId, LockModeType.PESSIMISTIC_WRITE);
    audition.cutOff = points("cut_off", rule.cutOff());
    audition.quota = quota == null ? null : quota.intValue();
    audition.margin = Objects.requireNonNullElse(points("margin", rule.margin()), audition.margin);
    String line =
        audition.quota != null
            ? "a quota of " + audition.quota
            : audition.cutOff != null ? "a cut-off of " + audition.cutOff : "no cut-off or quota";
    audit.record(
        Audit.Action.SHORTLIST,
        auditionId,
        "Set " + line + ", with a margin of " + audition.margin + ".");
    return audition;
  }

  Shortlist of(Audition audition, Line line) {
    Tally tally = new Tally();
    cursor.forEach(
        Line.PLACED
            + """
            select place, width_bucket(score, 0, 100, ?) as bin, count(*) as singers,
              sum(takes) as takes, sum(graded) as graded, sum(unscorable) as unscorable
            from placed group by 1, 2
            """,
        line.values(BINS),
        tally::add);
    List<Shortlist.Bin> histogram =
        IntStream.range(0, BINS)
            .mapToObj(
                i ->
                    new Shortlist.Bin(
                        i * BIN_POINTS,
                        (i + 1) * BIN_POINTS,
                        Shortlist.Counts.of(tally.bins.get(i))))
            .toList();
    return new Shortlist(
        audition.cutOff,
        audition.quota,
        audition.margin,
        Double.isFinite(line.score()) ? line.score() : null,
        Shortlist.Counts.of(tally.groups),
        progressOf(audition.id, tally),
        histogram);
  }

  /** Jobs are counted after the singers, so a take that is graded in between shows as waiting. */
  private static Shortlist.Progress progressOf(UUID auditionId, Tally tally) {
    String open =
        "auditionId = ?1 and status <> DONE and status in (WAITING, QUEUED, PROCESSING) and kind = ?2";
    long unreported = tally.takes - tally.graded - tally.unscorable;
    long failed =
        unreported == 0
            ? 0
            : Job.count(
                """
                from Job j where auditionId = ?1 and status <> DONE and status in (FAILED, DISCARDED) and kind = TAKE
                and not exists (select 1 from Job later where later.takeId = j.takeId and later.position > j.position)
                """,
                auditionId);
    failed = Math.min(failed, unreported);
    return new Shortlist.Progress(
        tally.takes,
        tally.graded,
        tally.unscorable,
        unreported - failed,
        failed,
        Job.count(open, auditionId, Job.Kind.REGRADE));
  }

  private static @Nullable Double points(String field, @Nullable Double value) {
    if (value != null && !(value >= 0 && value <= 100)) {
      throw Refusal.badRequest("The field " + field + " must be a number from 0 to 100.");
    }
    return value;
  }

  private static final class Tally {
    final Map<Group, Long> groups = new EnumMap<>(Group.class);
    final List<Map<Group, Long>> bins =
        Stream.<Map<Group, Long>>generate(() -> new EnumMap<>(Group.class)).limit(BINS).toList();
    long takes;
    long graded;
    long unscorable;

    void add(ResultSet row) throws SQLException {
      Group group = Group.valueOf(row.getString("place"));
      groups.merge(group, row.getLong("singers"), Long::sum);
      // Buckets count from 1, and a perfect score falls just past the last.
      int bucket = Math.min(row.getInt("bin"), BINS);
      if (bucket > 0) {
        bins.get(bucket - 1).merge(group, row.getLong("singers"), Long::sum);
      }
      takes += row.getLong("takes");
      graded += row.getLong("graded");
      unscorable += row.getLong("unscorable");
    }
  }
}
