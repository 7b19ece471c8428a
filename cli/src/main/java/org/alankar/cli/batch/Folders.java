package org.alankar.cli.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.notes.files.ContourFile;
import org.alankar.analysis.notes.files.MidiFile;
import org.alankar.analysis.tables.TextFile;

/**
 * Finds the takes in folders. Only what plainly keeps takes company is passed over, so a broken
 * entry gets its reason in place of going missing.
 */
final class Folders {
  private static final Set<String> COMPANIONS =
      Set.of(
          "csv",
          "tsv",
          "txt",
          "md",
          "json",
          "xml",
          "html",
          "pdf",
          "doc",
          "docx",
          "odt",
          "rtf",
          "xls",
          "xlsx",
          "ods",
          "jpg",
          "jpeg",
          "png",
          "gif",
          "heic",
          "zip",
          "ini",
          "db",
          "log",
          "mid",
          "midi",
          "textgrid",
          "lab",
          "m3u",
          "aup3",
          "sv",
          "ton");

  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");
  private static final int SNIFFED_BYTES = 4096;

  private record Entry(String key, Path path) {}

  private Folders() {}

  static List<Path> expand(List<Path> arguments, List<Path> leftOut)
      throws BadInputException, IOException {
    List<Path> files = new ArrayList<>();
    for (Path argument : arguments) {
      if (argument.toString().isEmpty() || !Files.isDirectory(argument)) {
        files.add(argument);
        continue;
      }
      Set<Path> seen = new HashSet<>();
      for (Path path : leftOut) {
        if (Files.isRegularFile(path)) {
          seen.add(path.toRealPath());
        }
      }
      int before = files.size();
      collect(argument, seen, files);
      if (files.size() == before) {
        throw new BadInputException(
            "The folder " + argument + " holds no takes: no audio, video or contour file.");
      }
    }
    return files;
  }

  /** {@code seen} holds the files to leave out, and the folders met, as links may form a loop. */
  private static void collect(Path folder, Set<Path> seen, List<Path> files)
      throws BadInputException, IOException {
    if (!seen.add(folder.toRealPath())) {
      return;
    }
    for (Path path : inOrder(folder)) {
      String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
      if (name.startsWith(".") || name.equals("__macosx")) {
        continue;
      }
      if (Files.isDirectory(path)) {
        collect(path, seen, files);
      } else if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
        files.add(path);
      } else if (!seen.contains(path.toRealPath()) && !isCompanion(path, name)) {
        files.add(path);
      }
    }
  }

  /** By name, with take2 before take10. */
  private static List<Path> inOrder(Path folder) throws BadInputException, IOException {
    List<Entry> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      for (Path path : listing) {
        String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
        String key =
            DIGITS.matcher(name).replaceAll(n -> "0".repeat(18 - n.group().length()) + n.group());
        entries.add(new Entry(key, path));
      }
    } catch (AccessDeniedException e) {
      throw new BadInputException("You have no permission to read the folder " + folder + ".");
    }
    entries.sort(Comparator.comparing(Entry::key).thenComparing(Entry::path));
    return entries.stream().map(Entry::path).toList();
  }

  /** A document, picture, score or table other than a contour. */
  private static boolean isCompanion(Path file, String name) throws IOException {
    String extension = name.substring(name.lastIndexOf('.') + 1);
    if (!COMPANIONS.contains(extension) && name.contains(".")) {
      return false;
    }
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(SNIFFED_BYTES);
    }
    if (TextFile.isText(start)) {
      return !ContourFile.isMeantAsOne(start) || ContourFile.holdsSomethingElse(start);
    }
    return MidiFile.isMidi(start) || name.contains(".");
  }
}
