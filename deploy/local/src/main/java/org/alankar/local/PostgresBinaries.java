package org.alankar.local;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** Unpacks the PostgreSQL server that the build put on the class path. */
final class PostgresBinaries {
  private static final List<String> ARCHIVES =
      List.of("linux-x86_64", "linux-arm_64", "darwin-x86_64", "darwin-arm_64");

  private PostgresBinaries() {}

  /** Returns the folder with the programs. */
  static Path unpack(DataFolder folder) throws IOException {
    URL archive =
        ARCHIVES.stream()
            .map(platform -> PostgresBinaries.class.getResource("/postgres-" + platform + ".txz"))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow(
                () ->
                    new StartException("This build has no PostgreSQL. Set " + Database.URL + "."));
    // The archive's size tells one release from the next.
    String name =
        String.format(Locale.ROOT, "postgres-%x", archive.openConnection().getContentLengthLong());
    Path home = Files.createDirectories(folder.root().resolve("programs")).resolve(name);
    if (!Files.isDirectory(home)) {
      Path draft = Path.of(home + ".new");
      DataFolder.remove(draft);
      try (InputStream in = new BufferedInputStream(archive.openStream())) {
        extract(in, draft);
      }
      Files.move(draft, home);
    }
    return home.resolve("bin");
  }

  private static void extract(InputStream archive, Path into) throws IOException {
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(new XZCompressorInputStream(archive))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        Path file = entry.resolveIn(into);
        Files.createDirectories(entry.isDirectory() ? file : file.resolve("..").normalize());
        if (entry.isSymbolicLink()) {
          Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
        } else if (entry.isLink()) {
          Files.copy(into.resolve(entry.getLinkName()), file);
        } else if (!entry.isDirectory()) {
          Files.copy(tar, file);
          Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
      }
    }
  }
}
