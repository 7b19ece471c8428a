package org.alankar.cli.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.alankar.analysis.PitchStage;
import org.alankar.analysis.Reference;
import org.alankar.analysis.Report;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.pitch.Contour;
import org.alankar.view.ReferenceView;
import org.alankar.view.ReportView;
import org.alankar.view.StandalonePage;
import org.alankar.view.Trace;
import org.jspecify.annotations.Nullable;

/** Writes one take's page to a file, or a page for each take into a folder. */
public final class HtmlPages {
  private static final int SNIFFED_BYTES = 256;

  private final Path target;
  private final boolean isFolder;
  private final Limits limits;
  private final Set<String> names = new HashSet<>();
  private String context = "Report";
  private @Nullable ReferenceView reference;
  private @Nullable String referenceAudio;

  private HtmlPages(Path target, boolean isFolder, Limits limits) {
    this.target = target;
    this.isFolder = isFolder;
    this.limits = limits;
  }

  /** Refuses a target that cannot be written, before any take is graded. */
  public static HtmlPages at(Path target, List<Path> takes, Limits limits)
      throws BadInputException, IOException {
    boolean isFolder = takes.size() > 1 || Files.isDirectory(target);
    if (isFolder && Files.exists(target) && !Files.isDirectory(target)) {
      throw new BadInputException(
          "With several takes --html names a folder, but " + target + " is a file.");
    }
    if (!isFolder && !isFree(target)) {
      throw new BadInputException(
          target + " exists and is no earlier report. Give --html another name, or delete it.");
    }
    Path folder = Files.isDirectory(target) ? target : target.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new BadInputException(target + " cannot be written: its folder does not exist.");
    }
    if (!Files.isWritable(folder)) {
      throw new BadInputException("You have no permission to write " + target + ".");
    }
    return new HtmlPages(target, isFolder, limits);
  }

  /** Every page from now on shows this reference. */
  public void compareWith(Path file, Reference analysed) throws IOException {
    context = "Report against " + file.getFileName();
    reference = ReferenceView.of(analysed);
    referenceAudio = audioOf(file);
  }

  /** The page appears whole or not at all. {@code contour} is null if the take was not heard. */
  public void write(Path take, Report report, @Nullable Contour contour) throws IOException {
    ReportView view =
        contour == null || report.problem() != null
            ? new ReportView(report.toJson(), null, null, null, null)
            : new ReportView(
                report.toJson(), Trace.of(contour), reference, audioOf(take), referenceAudio);
    Path page = isFolder ? pageFor(take) : target;
    Path draft = page.resolveSibling(".alankar-" + ProcessHandle.current().pid() + ".part");
    try {
      try (Writer out = Files.newBufferedWriter(draft)) {
        StandalonePage.write(view, String.valueOf(take.getFileName()), context, out);
      }
      Files.move(draft, page, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Takes of one name are numbered, in any case of letters, as many disks would confuse them. */
  private Path pageFor(Path take) throws IOException {
    if (!Files.isDirectory(target)) {
      Files.createDirectory(target);
    }
    String stem = String.valueOf(take.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    String name = stem + ".html";
    for (int n = 2;
        !names.add(name.toLowerCase(Locale.ROOT)) || !isFree(target.resolve(name));
        n++) {
      name = stem + "-" + n + ".html";
    }
    return target.resolve(name);
  }

  private String audioOf(Path file) throws IOException {
    Path folder = Files.createTempDirectory("alankar-page");
    Path copy = folder.resolve("copy.m4a");
    try {
      PitchStage.writePlayback(file, copy, limits);
      return StandalonePage.embedded(Files.readAllBytes(copy));
    } catch (UnscorableException e) {
      throw new IOException(file + " cannot be read a second time. " + e.problem().message(), e);
    } finally {
      Files.deleteIfExists(copy);
      Files.delete(folder);
    }
  }

  /** In "--html a.wav b.wav" the name was forgotten, and a take must not be written over. */
  private static boolean isFree(Path page) throws IOException {
    if (!Files.isRegularFile(page)) {
      return !Files.exists(page);
    }
    try (InputStream in = Files.newInputStream(page)) {
      String start = new String(in.readNBytes(SNIFFED_BYTES), UTF_8);
      return start.isEmpty() || start.contains(StandalonePage.SIGNATURE);
    }
  }
}
