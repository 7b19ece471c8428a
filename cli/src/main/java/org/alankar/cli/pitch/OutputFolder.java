package org.alankar.cli.pitch;

import static org.alankar.cli.batch.TextTable.printable;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.alankar.analysis.findings.BadInputException;

/** A folder that gets one file for each input, named after it. */
public final class OutputFolder {
  private final Path folder;
  private final String extension;

  private OutputFolder(Path folder, String extension) {
    this.folder = folder;
    this.extension = extension;
  }

  /** Makes the folder, having checked that no output would replace another or an input. */
  public static OutputFolder prepare(Path folder, String extension, List<Path> inputs)
      throws BadInputException, IOException {
    OutputFolder output = new OutputFolder(folder, extension);
    output.refuseClashes(inputs);
    make(folder);
    return output;
  }

  /** Makes sure that a folder exists and can be written in. */
  static void make(Path folder) throws BadInputException, IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException("--out names a folder, but " + folder + " is a file.");
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (FileSystemException e) {
      String cause = e instanceof AccessDeniedException ? "Permission denied" : e.getReason();
      throw new BadInputException(
          "The folder " + folder + " cannot be made" + (cause == null ? "." : ": " + cause + "."));
    }
    if (!Files.isWritable(folder)) {
      throw new BadInputException("You have no permission to write in " + folder + ".");
    }
  }

  public Path fileFor(Path input) {
    String name = String.valueOf(input.getFileName());
    int dot = name.lastIndexOf('.');
    String stem = dot > 0 ? name.substring(0, dot) : name;
    try {
      return folder.resolve(stem + extension);
    } catch (InvalidPathException notInThisLocale) {
      return folder.resolve(stem.replaceAll("[^ -~]", "_") + extension);
    }
  }

  /** Writes an input's file whole or not at all. */
  public void write(Path input, byte[] content) throws IOException {
    Path partial = folder.resolve(".alankar-" + ProcessHandle.current().pid() + ".part");
    try {
      Files.write(partial, content);
      Files.move(partial, fileFor(input), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(partial);
      throw new IOException("Cannot write " + fileFor(input) + ": " + e.getMessage(), e);
    }
  }

  private void refuseClashes(List<Path> inputs) throws BadInputException, IOException {
    List<Path> present = inputs.stream().filter(Files::isRegularFile).toList();
    Set<Path> originals = new HashSet<>();
    for (Path input : present) {
      originals.add(input.toRealPath());
    }
    Map<String, Path> sources = new HashMap<>();
    for (Path input : present) {
      Path file = fileFor(input);
      if (Files.exists(file) && originals.contains(file.toRealPath())) {
        throw new BadInputException(
            printable(file + " is an input and would be replaced. Choose another --out folder."));
      }
      // Many disks do not tell capitals from small letters, or two spellings of an accent.
      String key = Normalizer.normalize(file.toString(), Normalizer.Form.NFC);
      Path other = sources.putIfAbsent(key.toLowerCase(Locale.ROOT), input);
      if (other != null && !Files.isSameFile(other, input)) {
        throw new BadInputException(
            printable(
                "%s and %s would both be written to %s. Rename one, or give each its own --out."
                    .formatted(other, input, file)));
      }
    }
  }
}
