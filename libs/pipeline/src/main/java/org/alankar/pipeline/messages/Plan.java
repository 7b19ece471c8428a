package org.alankar.pipeline.messages;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Everything but the sound that decides a take's report, fixed when its job is sent out.
 *
 * @param settings the exercise's settings, as JSON
 * @param referenceKey the blob of the analysed reference; null in the modes that have none
 * @param modelKey the blob of the audition's own model; null for the built-in one
 */
public record Plan(
    UUID takeId,
    int exerciseRevision,
    String settings,
    @Nullable String referenceKey,
    @Nullable String modelKey) {}
