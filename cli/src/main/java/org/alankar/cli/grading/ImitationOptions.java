package org.alankar.cli.grading;

import org.alankar.analysis.Settings;
import org.alankar.analysis.alignment.KeyRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that compares takes with a reference. */
public final class ImitationOptions {
  @Option(
      names = "--key",
      paramLabel = "same|any",
      description = "same (default): the reference's key, in any octave. any: any key is free.")
  private @Nullable KeyRule key;

  /** The settings with what the user gave changed, and nothing else. */
  public Settings applyTo(Settings settings) {
    return key == null ? settings : settings.with(settings.alignment().with(key));
  }
}
