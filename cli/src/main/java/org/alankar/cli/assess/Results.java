package org.alankar.cli.assess;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.alankar.analysis.Report;
import org.jspecify.annotations.Nullable;

/** A place where the results of a run go, one take after another. Closing it ends the run. */
interface Results extends Closeable {
  /** {@code original} is the earlier file that holds the same recording, if any does. */
  void add(Path file, Report report, @Nullable Path original) throws IOException;

  void addFailure(Path file, String cause) throws IOException;
}
