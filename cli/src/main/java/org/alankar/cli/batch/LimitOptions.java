package org.alankar.cli.batch;

import java.time.Duration;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.findings.BadInputException;
import picocli.CommandLine.Option;

/** The options that move the limits on a file, for any command that reads recordings. */
public final class LimitOptions {
  private static final double MEGABYTE = 1 << 20;

  @Option(names = "--max-mb", paramLabel = "MB", description = "Largest recording (default 200).")
  private double megabytes = Limits.DEFAULT.maxBytes() / MEGABYTE;

  @Option(
      names = "--max-minutes",
      paramLabel = "MINUTES",
      description = "Longest recording (default 20).")
  private double minutes = Limits.DEFAULT.maxSeconds() / 60;

  @Option(
      names = "--max-text-mb",
      paramLabel = "MB",
      description = "Largest contour, MIDI or marks file (default 10).")
  private double textMegabytes = Limits.DEFAULT.maxTextBytes() / MEGABYTE;

  public Limits limits() throws BadInputException {
    try {
      return new Limits(
          Math.round(megabytes * MEGABYTE),
          Duration.ofMillis(Math.round(minutes * 60_000)),
          Math.round(textMegabytes * MEGABYTE));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }
}
