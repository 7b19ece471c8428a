package org.alankar.analysis.marks;

import java.util.List;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.tables.PraatText;
import org.alankar.analysis.tables.TextFile;

/**
 * Reads a file of note or ornament marks: a table of start, end and label, a Praat TextGrid,
 * Audacity labels, or a note or region layer from Sonic Visualiser or Tony.
 */
public final class MarksFile {
  private MarksFile() {}

  /** The marks in the file's order. A TextGrid must have just one tier with labelled intervals. */
  public static List<Mark> read(byte[] content) throws BadInputException {
    return read(content, List.of());
  }

  /** As {@link #read}, but among several tiers of a TextGrid it takes the one named for notes. */
  public static List<Mark> readNotes(byte[] content) throws BadInputException {
    return read(content, List.of("notes", "note", "swaras", "swara", "svaras", "svara"));
  }

  /** As {@link #read}, but among several tiers it takes the one named for ornaments. */
  public static List<Mark> readOrnaments(byte[] content) throws BadInputException {
    return read(content, List.of("ornaments", "ornament", "alankars", "alankar"));
  }

  private static List<Mark> read(byte[] content, List<String> tierNames) throws BadInputException {
    String text = TextFile.decode(content);
    return PraatText.isPraat(text)
        ? TextGrid.marks(new PraatText(text), tierNames)
        : MarksTable.marks(text);
  }
}
