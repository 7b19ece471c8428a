package org.alankar.cli.batch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** A line on a terminal that counts the files done. It is wiped before anything else is printed. */
final class Progress {
  private static final int FILE_TYPE_BITS = 0xf000;
  private static final int CHARACTER_DEVICE = 0x2000;

  private final PrintWriter err;
  private final int total;
  private final boolean visible;
  private final long startNanos = System.nanoTime();
  private int shownWidth;

  Progress(PrintWriter err, int total, boolean visible) {
    this.err = err;
    this.total = total;
    this.visible = visible;
  }

  /** Java's console needs standard output to be a terminal, but that is often redirected. */
  static boolean standardErrorIsATerminal() {
    try {
      int mode = (Integer) Files.getAttribute(Path.of("/dev/stderr"), "unix:mode");
      return (mode & FILE_TYPE_BITS) == CHARACTER_DEVICE;
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }

  void show(int done) {
    if (visible) {
      long secondsLeft =
          done == 0 ? 0 : (System.nanoTime() - startNanos) / done * (total - done) / 1_000_000_000;
      String line = done + " of " + total + " files";
      if (secondsLeft > 0) {
        line += ", about " + (secondsLeft < 120 ? secondsLeft + " s" : secondsLeft / 60 + " min");
        line += " left";
      }
      wipe();
      err.print(line);
      err.flush();
      shownWidth = line.length();
    }
  }

  void wipe() {
    if (shownWidth > 0) {
      err.print("\r" + " ".repeat(shownWidth) + "\r");
      err.flush();
      shownWidth = 0;
    }
  }
}
