package org.alankar.cli.pitch;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.alankar.analysis.Settings;
import org.alankar.analysis.pitch.PitchSettings;
import org.alankar.analysis.pitch.PitchSettings.Tracker;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The options that steer pitch tracking, for any command that listens to audio. */
public final class PitchOptions {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(names = "--polyphonic", description = "Instruments play beside the voice.")
  private @Nullable Boolean polyphonic;

  @Option(
      names = "--tracker",
      paramLabel = "NAME",
      converter = TrackerName.class,
      description = "harmonic (default), pyin, spectral-yin or glottal-closure.")
  private @Nullable Tracker tracker;

  @Option(names = "--lowest-hz", paramLabel = "HZ", description = "Lowest pitch (default 55).")
  private @Nullable Double lowestHz;

  @Option(names = "--highest-hz", paramLabel = "HZ", description = "Highest pitch (default 1500).")
  private @Nullable Double highestHz;

  @Option(
      names = "--frame-length",
      paramLabel = "SECONDS",
      description = "Window in which pitch is measured, 0.015 to 0.1 (default: follows the pitch).")
  private @Nullable Double frameSeconds;

  @Option(
      names = "--octave-bias",
      paramLabel = "BIAS",
      description = "From -1, for the higher octave, to 1, for the lower (default 0).")
  private @Nullable Double octaveBias;

  @Option(
      names = "--jump-cost",
      paramLabel = "COST",
      description = "Penalty for jumps in pitch, 0 to 10 (default 1).")
  private @Nullable Double jumpCost;

  @Option(
      names = "--voicing-threshold",
      paramLabel = "P",
      description = "How likely singing must be for a frame to count, 0.01 to 0.99 (default 0.5).")
  private @Nullable Double voicingThreshold;

  /** Changes only what the user gave. A value out of range is a usage error. */
  public Settings applyTo(Settings settings) {
    return settings.with(applyTo(settings.pitch()));
  }

  PitchSettings applyTo(PitchSettings given) {
    try {
      return new PitchSettings(
          requireNonNullElse(tracker, given.tracker()),
          requireNonNullElse(polyphonic, given.polyphonic()),
          requireNonNullElse(lowestHz, given.lowestHz()),
          requireNonNullElse(highestHz, given.highestHz()),
          requireNonNullElse(frameSeconds, given.frameSeconds()),
          requireNonNullElse(octaveBias, given.octaveBias()),
          requireNonNullElse(jumpCost, given.jumpCost()),
          requireNonNullElse(voicingThreshold, given.voicingThreshold()));
    } catch (IllegalArgumentException refusal) {
      throw command == null
          ? refusal
          : new ParameterException(command.commandLine(), refusal.getMessage(), refusal);
    }
  }

  /** Takes a name as options spell it, with hyphens, or as settings do, with underscores. */
  static final class TrackerName implements ITypeConverter<Tracker> {
    @Override
    public Tracker convert(String name) {
      for (Tracker tracker : Tracker.values()) {
        if (spelling(tracker).equalsIgnoreCase(name.replace('_', '-'))) {
          return tracker;
        }
      }
      throw new TypeConversionException(
          Arrays.stream(Tracker.values())
              .map(TrackerName::spelling)
              .collect(Collectors.joining(", ", "the trackers are ", ".")));
    }

    private static String spelling(Tracker tracker) {
      return tracker.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
