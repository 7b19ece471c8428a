package org.alankar.ingest.takes;

import org.alankar.store.Job;
import org.jspecify.annotations.Nullable;

/** Where a take stands. One with a report keeps that report's status while it is regraded. */
public enum TakeStatus {
  QUEUED,
  PROCESSING,
  GRADED,
  UNSCORABLE,
  FAILED;

  /**
   * Tells the status.
   *
   * @param graded whether the current report has a score; null without a report
   * @param openJob the status of the take's open job; null without one
   */
  public static TakeStatus of(@Nullable Boolean graded, Job.@Nullable Status openJob) {
    if (graded != null) {
      return graded ? GRADED : UNSCORABLE;
    }
    if (openJob == Job.Status.WAITING || openJob == Job.Status.QUEUED) {
      return QUEUED;
    }
    return openJob == Job.Status.PROCESSING ? PROCESSING : FAILED;
  }
}
