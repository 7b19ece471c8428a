package org.alankar.analysis.marks;

import java.util.List;
import org.alankar.analysis.findings.BadInputException;

/** Reads a file of note or ornament marks. */
public final class MarksFile {
  private MarksFile() {}

  public static List<Mark> read(byte[] content) throws BadInputException {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
