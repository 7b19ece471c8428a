package org.alankar.local;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.apache.commons.io.file.PathUtils;

/** The folder that holds everything of one local system. One process has it at a time. */
final class DataFolder implements Closeable {
  private static final int SECRET_BYTES = 32;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final Path root;
  private final FileChannel lock;

  private DataFolder(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  /** The system releases the lock when its holder dies, so a crash leaves none behind. */
  static DataFolder claim(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new StartException(folder + " is a file. --data needs a folder.");
    }
    Path root = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
    Path run = privateFolder(root.resolve("run"));
    FileChannel lock = FileChannel.open(run.resolve("lock"), CREATE, WRITE);
    if (lock.tryLock() == null) {
      lock.close();
      throw new StartException(
          "Alankar is already running on "
              + root
              + ". Stop it, or choose another folder with --data.");
    }
    DataFolder claimed = new DataFolder(root, lock);
    privateFolder(claimed.logs());
    return claimed;
  }

  Path root() {
    return root;
  }

  Path run() {
    return root.resolve("run");
  }

  Path logs() {
    return root.resolve("logs");
  }

  Path adminTokenFile() {
    return root.resolve("admin-token");
  }

  /** A folder that only its owner can enter. */
  Path folder(String name) throws IOException {
    return privateFolder(root.resolve(name));
  }

  /** An empty folder for one process's temporary files. */
  Path scratch(String name) throws IOException {
    Path scratch = run().resolve(name + ".tmp");
    remove(scratch);
    return privateFolder(scratch);
  }

  /** The secret in a file that only its owner can read; made at random the first time. */
  static String secret(Path file) throws IOException {
    String kept = Files.exists(file) ? Files.readString(file).strip() : "";
    if (!kept.isEmpty()) {
      return kept;
    }
    byte[] random = new byte[SECRET_BYTES];
    RANDOM.nextBytes(random);
    String secret = HexFormat.of().formatHex(random);
    writePrivately(file, secret + "\n");
    return secret;
  }

  /** Writes a file whole or not at all, readable only by its owner. */
  static void writePrivately(Path file, String text) throws IOException {
    Path draft = Files.createTempFile(file.toAbsolutePath().resolve("..").normalize(), ".", ".new");
    try (FileChannel channel = FileChannel.open(draft, WRITE)) {
      channel.write(ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)));
      channel.force(true);
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  static void remove(Path folder) throws IOException {
    if (Files.exists(folder)) {
      PathUtils.deleteDirectory(folder);
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private static Path privateFolder(Path folder) throws IOException {
    return Files.isDirectory(folder)
        ? folder
        : Files.createDirectory(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
  }
}
