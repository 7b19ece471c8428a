package org.alankar.pipeline.messages;

import java.util.UUID;

/**
 * Ties a message to its job. It travels in the record's headers, so a body can be sent again as it
 * is, and a body that cannot be read still names its job.
 *
 * @param run how many times the job has been sent out; news from an earlier run is out of date
 */
public record Ticket(UUID jobId, int run) {}
