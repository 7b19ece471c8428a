package org.alankar.analysis.sargam;

/** How a sargam take is heard. */
public record SargamSettings() {
  public static final SargamSettings DEFAULT = new SargamSettings();
}
