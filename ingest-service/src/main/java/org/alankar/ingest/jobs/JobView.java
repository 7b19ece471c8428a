package org.alankar.ingest.jobs;

import java.time.Instant;
import java.util.UUID;
import org.alankar.ingest.http.Fields;
import org.alankar.store.Job;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A job as the API shows it.
 *
 * @param cause the kind of its last failure, shared by jobs that failed alike
 * @param attempts its failures since it was made or last replayed
 */
public record JobView(
    UUID id,
    @Schema(enumeration = {"take", "regrade", "reference", "calibration", "playback", "message"})
        String kind,
    @Schema(enumeration = {"waiting", "queued", "processing", "done", "failed", "discarded"})
        String status,
    @Nullable UUID takeId,
    @Nullable UUID auditionId,
    @Schema(enumeration = {"ingest", "pitch", "alignment", "scoring"}) String stage,
    @Nullable String cause,
    @Nullable String detail,
    int attempts,
    Instant createdAt,
    Instant updatedAt) {

  static JobView of(Job job) {
    return new JobView(
        job.id,
        Fields.label(job.kind),
        Fields.label(job.status),
        job.takeId,
        job.auditionId,
        Fields.label(job.stage),
        job.cause,
        job.detail,
        job.attempts,
        job.createdAt,
        job.heardAt);
  }
}
