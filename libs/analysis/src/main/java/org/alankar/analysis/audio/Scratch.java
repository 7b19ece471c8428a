package org.alankar.analysis.audio;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Temporary files. {@code Files.createTempFile} is avoided because seeding its SecureRandom costs
 * as much as decoding a short take; creating a file only if it is new makes a guessed name
 * harmless.
 */
final class Scratch {
  private Scratch() {}

  static Path folder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  /** A name that nothing in the folder has. */
  static Path nameIn(Path folder) {
    return folder.resolve(
        ".alankar-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  static Path nameBeside(Path file) {
    return nameIn(file.toAbsolutePath().resolveSibling(""));
  }

  /** A private file that leaves nothing behind, even if this process is killed. */
  static FileChannel open() throws IOException {
    try {
      return FileChannel.open(
          nameIn(folder()),
          Set.of(
              StandardOpenOption.CREATE_NEW,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } catch (IOException e) {
      throw new IOException(
          "Decoding needs to write in " + folder() + " (the java.io.tmpdir setting): " + e, e);
    }
  }
}
