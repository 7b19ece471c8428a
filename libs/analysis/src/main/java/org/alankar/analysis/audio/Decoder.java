package org.alankar.analysis.audio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.alankar.analysis.findings.UnscorableException;

/**
 * Decodes any audio or video file, with one run of ffmpeg in a child process.
 *
 * <p>An {@link UnscorableException} means that the file is at fault. An {@link IOException} means
 * that we or the machine are, so another try may succeed.
 */
public final class Decoder {
  /**
   * Containers that hold their own sound. Playlists, which name other files, are not among them.
   */
  private static final String CONTAINERS =
      "wav,w64,aiff,caf,au,flac,mp3,aac,loas,ac3,eac3,mov,ogg,matroska,asf,amr,avi,flv,mpeg,mpegts,"
          + "wv,ape,tta";

  /**
   * The file is opened here and handed over as standard input, so its name can neither sway the
   * choice of container nor pass for an option or a protocol. Unlike a pipe it can be sought in.
   */
  private static final String INPUT =
      "-nostdin -hide_banner -nostats -loglevel level+info -filter_threads 1 -threads 1"
          + (" -protocol_whitelist file -format_whitelist " + CONTAINERS)
          + " -i file:/dev/stdin -map 0:a:0 -map_metadata -1 -map_chapters -1";

  private static final String SAMPLES = "-ar " + Audio.SAMPLE_RATE + " -c:a pcm_f32be -f au";

  /** Decoding takes about a thousandth of a recording's length on an idle core. */
  private static final Duration LEAST_TIME = Duration.ofMinutes(1);

  private static final int LENGTH_PER_TIME = 5;

  private final Ffmpeg ffmpeg;
  private final Limits limits;
  private final Duration timeLimit;

  Decoder(Ffmpeg ffmpeg, Limits limits, Duration timeLimit) {
    this.ffmpeg = ffmpeg;
    this.limits = limits;
    this.timeLimit = timeLimit;
  }

  /** The file's first sound track, with its channels mixed and any DC offset taken out. */
  public static Audio decode(Path file, Limits limits) throws UnscorableException, IOException {
    limits.checkSize(file);
    return within(limits).audioOf(file);
  }

  private static Decoder within(Limits limits) throws IOException {
    Duration time = LEAST_TIME.plusSeconds(limits.maxDuration().toSeconds() / LENGTH_PER_TIME);
    return new Decoder(Ffmpeg.ofThisMachine(), limits, time);
  }

  Audio audioOf(Path file) throws UnscorableException, IOException {
    try (Spool spool = new Spool()) {
      fill(spool, file);
      float[] samples = spool.mono();
      removeMean(samples);
      return new Audio(samples);
    }
  }

  private static void removeMean(float[] samples) {
    double sum = 0;
    for (float sample : samples) {
      sum += sample;
    }
    float mean = (float) (sum / samples.length);
    for (int i = 0; i < samples.length; i++) {
      samples[i] -= mean;
    }
  }

  private void fill(Spool spool, Path file) throws UnscorableException, IOException {
    try (FfmpegRun run = start(file, SAMPLES + " -flush_packets 0", "pipe:1")) {
      spool.fill(run.output(), limits);
      if (!run.succeeded()) {
        if (!run.refusedItsInput()) {
          throw run.failure();
        }
        throw refusal(run);
      }
      if (spool.isEmpty()) {
        throw Refusals.noSound();
      }
    }
  }

  private static UnscorableException refusal(FfmpegRun run) {
    if (run.reported("matches no streams")) {
      return Refusals.noSound();
    }
    if (run.reported("no decoder found") || run.reported("not found for input stream")) {
      return Refusals.unknownCodec();
    }
    return Refusals.notAudio();
  }

  private FfmpegRun start(Path file, String outputOptions, String output) throws IOException {
    List<String> arguments = new ArrayList<>(List.of((INPUT + " " + outputOptions).split(" ")));
    arguments.add(output);
    ProcessBuilder command = ffmpeg.command(arguments);
    if (survivesAsText(file)) {
      return new FfmpegRun(command.redirectInput(file.toFile()), timeLimit);
    }
    Path link = Files.createSymbolicLink(Scratch.nameIn(Scratch.folder()), file.toAbsolutePath());
    try {
      return new FfmpegRun(command.redirectInput(link.toFile()), timeLimit);
    } finally {
      Files.delete(link);
    }
  }

  /** A name found in a folder may hold bytes that the locale cannot spell. */
  private static boolean survivesAsText(Path file) {
    try {
      return Path.of(file.toString()).equals(file);
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
