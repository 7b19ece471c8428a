package org.alankar.analysis.ornament;

/** The figures behind an ornament. Each kind has its own record; docs/ornaments.md lists them. */
public interface Measures {}
