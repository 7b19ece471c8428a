package org.alankar.analysis.ornament;

/** How one ornament of the reference was sung. */
public record RatedOrnament(Ornament.Kind kind) {}
