package org.alankar.analysis.findings;

/**
 * Why a take cannot be graded.
 *
 * @param code a stable snake_case name for programs
 * @param message what the singer should do about it
 */
public record Problem(String code, String message) {}
