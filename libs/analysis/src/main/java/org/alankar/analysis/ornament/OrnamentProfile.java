package org.alankar.analysis.ornament;

/** The thresholds by which ornaments are rated. */
public record OrnamentProfile() {
  public static final OrnamentProfile DEFAULT = new OrnamentProfile();
}
