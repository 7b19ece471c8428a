package org.alankar.analysis.findings;

/**
 * A reason to doubt a report, and to have a judge listen.
 *
 * @param code a stable snake_case name for programs
 * @param message what was noticed, in words for the singer
 */
public record Warning(String code, String message) {}
