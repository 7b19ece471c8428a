package org.alankar.cli.grading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.grading.GradingModel;
import org.alankar.cli.batch.NamedFile;

/** Where a fitted model goes. It is checked before the fit, and replaces nothing but a model. */
final class ModelFile {
  private final Path path;

  ModelFile(Path path) throws BadInputException, IOException {
    this.path = path;
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw new BadInputException(path + " is a folder. Name the model's file.");
    }
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new BadInputException("Cannot write " + path + ": its folder is missing or read-only.");
    }
    if (Files.exists(path) && !holdsAModelOrNothing(path)) {
      throw new BadInputException(path + " exists and is not a grading model. Name another file.");
    }
  }

  /** In one step, so that a full disk leaves the old model whole. */
  void write(GradingModel model) throws IOException {
    Path part = path.resolveSibling("." + path.getFileName() + "." + ProcessHandle.current().pid());
    try {
      Files.writeString(part, model.toJson());
      Files.move(part, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private static boolean holdsAModelOrNothing(Path path) throws IOException {
    try {
      return Files.isRegularFile(path)
          && (Files.size(path) == 0 || NamedFile.readText(path, GradingModel::fromJson) != null);
    } catch (BadInputException e) {
      return false;
    }
  }
}
