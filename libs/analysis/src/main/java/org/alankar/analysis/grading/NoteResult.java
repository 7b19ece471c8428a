package org.alankar.analysis.grading;

import org.alankar.analysis.notes.ReportedNote;
import org.jspecify.annotations.Nullable;

/** How one note of the reference was sung. What was not sung has no times and no error. */
public record NoteResult(
    String name,
    @Nullable Double startSeconds,
    @Nullable Double endSeconds,
    double referenceStartSeconds,
    double referenceEndSeconds,
    @Nullable Double errorCents,
    double score,
    Phcd phcd)
    implements ReportedNote {}
