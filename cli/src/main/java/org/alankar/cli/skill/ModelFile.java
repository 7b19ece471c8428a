package org.alankar.cli.skill;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.skill.SkillModel;
import org.alankar.cli.batch.NamedFile;

/** Where a skill model is to be written. */
final class ModelFile {
  private final Path path;

  /** Refuses, before any work is done, a place that cannot be written or holds something else. */
  ModelFile(Path path) throws BadInputException, IOException {
    this.path = path;
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new BadInputException("There is no folder to write " + path + " in.");
    }
    if (Files.exists(path) && !(Files.isRegularFile(path) && Files.size(path) == 0)) {
      try {
        NamedFile.readText(path, SkillModel::fromJson);
      } catch (BadInputException e) {
        throw new BadInputException(
            path + " exists and is not a skill model, so it is left as it is. Name another file.");
      }
    }
  }

  void write(SkillModel model) throws IOException {
    Files.writeString(path, model.toJson());
  }
}
