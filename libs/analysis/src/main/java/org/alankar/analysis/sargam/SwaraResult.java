package org.alankar.analysis.sargam;

import org.alankar.analysis.notes.ReportedNote;

/** One sung note of a sargam take. */
public record SwaraResult(Double startSeconds, Double endSeconds, String swara, Double errorCents)
    implements ReportedNote {}
