package org.alankar.analysis.ornament;

/** One aspect of an ornament, such as a gamak's {@code rate}, rated by itself. */
public record Part(String name, Rating rating) {}
