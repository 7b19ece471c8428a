package org.alankar.ingest.ranking;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How an audition stands as a whole.
 *
 * @param line the score that divides through from out; null where there is none
 * @param histogram the singers by score, lowest first
 */
public record Shortlist(
    @Nullable Double cutOff,
    @Nullable Integer quota,
    double margin,
    @Nullable Double line,
    Counts singers,
    Progress takes,
    List<Bin> histogram) {

  /** Singers by group. */
  public record Counts(long through, long review, long out, long undecided, long noEntry) {
    static Counts of(Map<Group, Long> counts) {
      Function<Group, Long> count = group -> counts.getOrDefault(group, 0L);
      return new Counts(
          count.apply(Group.THROUGH),
          count.apply(Group.REVIEW),
          count.apply(Group.OUT),
          count.apply(Group.UNDECIDED),
          count.apply(Group.NO_ENTRY));
    }

    public long total() {
      return through + review + out + undecided + noEntry;
    }
  }

  /**
   * Takes by status.
   *
   * @param regrading those of the graded and unscorable that are being graded again
   */
  public record Progress(
      long total, long graded, long unscorable, long waiting, long failed, long regrading) {
    public long done() {
      return total - waiting - regrading;
    }
  }

  /** The singers with a score from {@code from} up to {@code to}; the last bin includes 100. */
  public record Bin(int from, int to, Counts singers) {}
}
