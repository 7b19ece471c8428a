package org.alankar.analysis.notes.files;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.notes.files.MidiEvents.Part;
import org.alankar.analysis.notes.files.MidiEvents.Stroke;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.pitch.Spectra;

/**
 * Reads the melody of a MIDI file. Of several parts it takes the one named for the voice, or else
 * the one most like a sung line; of a chord it takes the top note (the "skyline" of a part).
 */
public final class MidiFile {
  private static final int RIFF_HEADER_BYTES = 20;

  private static final Pattern SUNG =
      Pattern.compile("(?i)melod|vocal|voice|\\bvox|\\bsing|\\blead\\b(?! guitar)|soprano");
  private static final Pattern BACKING =
      Pattern.compile("(?i)back|harmony|accomp|chord|drone|tanpura");

  /** Keys that go down this close together are one chord, played by a hand. */
  private static final double CHORD_SECONDS = 0.03;

  /** A lower note that starts while a higher one has this long to go is its accompaniment. */
  private static final double LEGATO_SECONDS = 0.15;

  /** A line's likeness to a melody falls off outside G3 to G5, to 1/e in half an octave. */
  private static final double LOWEST_USUAL_CENTS = 5500;

  private static final double HIGHEST_USUAL_CENTS = 7900;
  private static final double FALL_OFF_CENTS = 600;

  private record Line(Part part, List<Note> notes) {}

  private MidiFile() {}

  public static boolean isMidi(byte[] start) {
    return hasTag(start, 0, "MThd") || (hasTag(start, 0, "RIFF") && hasTag(start, 8, "RMID"));
  }

  /**
   * The melody as written notes and as a contour, both with any pitch bends.
   *
   * @throws BadInputException if the file is damaged or holds no melody
   * @throws UnscorableException if the melody is longer than the limit
   */
  public static Recording read(byte[] content, Limits limits)
      throws BadInputException, UnscorableException {
    int start = hasTag(content, 0, "RIFF") ? Math.min(RIFF_HEADER_BYTES, content.length) : 0;
    MidiEvents events = MidiEvents.parse(ByteBuffer.wrap(content).position(start));
    Line melody =
        events.parts().stream()
            .map(part -> new Line(part, skyline(part, events)))
            .filter(line -> !line.notes().isEmpty())
            .max(
                Comparator.comparingInt(MidiFile::rankOfName)
                    .thenComparingDouble(MidiFile::likenessToAMelody))
            .orElseThrow(
                () -> new BadInputException("The MIDI file holds no melody: no notes but drums."));
    double end = melody.notes().get(melody.notes().size() - 1).endSeconds();
    if (end > limits.maxSeconds()) {
      throw limits.tooLong();
    }
    NavigableMap<Double, Double> bends = new TreeMap<>(Map.of(-1.0, 0.0));
    melody.part().bendCents.forEach((tick, cents) -> bends.put(events.seconds(tick), cents));
    return render(melody.notes(), bends, Contour.frameAt(end) + 1);
  }

  private static List<Note> skyline(Part part, MidiEvents events) {
    List<Stroke> keys = new ArrayList<>(part.keys);
    keys.sort(Comparator.comparingLong(Stroke::onTick).thenComparingInt(key -> -key.number()));
    List<Note> line = new ArrayList<>();
    for (Stroke key : keys) {
      Note note =
          new Note(
              events.seconds(key.onTick()),
              events.seconds(key.offTick()),
              Cents.SEMITONE * key.number());
      Note last = line.isEmpty() ? null : line.get(line.size() - 1);
      if (last != null && last.endSeconds() > note.startSeconds()) {
        boolean inChord = note.startSeconds() - last.startSeconds() < CHORD_SECONDS;
        double overlap = last.endSeconds() - note.startSeconds();
        boolean covered = overlap > Math.max(LEGATO_SECONDS, note.durationSeconds() / 2);
        if (note.cents() < last.cents() && (inChord || covered)) {
          continue;
        }
        line.remove(line.size() - 1);
        if (!inChord) {
          line.add(new Note(last.startSeconds(), note.startSeconds(), last.cents()));
        }
      }
      line.add(note);
    }
    line.removeIf(
        note -> Contour.frameAt(note.endSeconds()) == Contour.frameAt(note.startSeconds()));
    return line;
  }

  private static int rankOfName(Line line) {
    String name = line.part().name;
    return BACKING.matcher(name).find() ? -1 : SUNG.matcher(name).find() ? 1 : 0;
  }

  /** A melody sounds for long, has no chords, moves by small steps, and lies high but singable. */
  private static double likenessToAMelody(Line line) {
    List<Note> notes = line.notes();
    double seconds = notes.stream().mapToDouble(Note::durationSeconds).sum();
    double cents = notes.stream().mapToDouble(Note::cents).average().orElseThrow();
    double single = notes.size() / (double) line.part().keys.size();
    double steps = 1;
    for (int i = 1; i < notes.size(); i++) {
      double interval = Math.abs(notes.get(i).cents() - notes.get(i - 1).cents());
      steps += interval > 0 && interval <= 2 * Cents.SEMITONE ? 1 : interval > 0 ? 0.3 : 0.1;
    }
    double outside = Math.max(0, Math.max(LOWEST_USUAL_CENTS - cents, cents - HIGHEST_USUAL_CENTS));
    return Math.sqrt(seconds * steps * single)
        * Math.exp(cents / (2 * Cents.OCTAVE) - outside / FALL_OFF_CENTS);
  }

  private static Recording render(List<Note> keys, NavigableMap<Double, Double> bends, int frames) {
    double[] cents = new double[frames];
    Arrays.fill(cents, Double.NaN);
    List<Note> notes = new ArrayList<>();
    for (Note key : keys) {
      int from = Contour.frameAt(key.startSeconds());
      int to = Contour.frameAt(key.endSeconds());
      for (int frame = from; frame < to; frame++) {
        double time = Math.max(key.startSeconds(), Contour.secondsAt(frame));
        cents[frame] = key.cents() + bends.floorEntry(time).getValue();
      }
      double[] held = Arrays.copyOfRange(cents, from, to);
      Arrays.sort(held);
      notes.add(new Note(key.startSeconds(), key.endSeconds(), held[held.length / 2]));
    }
    return new Recording(Contour.ofCents(cents), Spectra.NONE, notes, List.of());
  }

  private static boolean hasTag(byte[] content, int at, String tag) {
    return content.length >= at + tag.length()
        && new String(content, at, tag.length(), StandardCharsets.ISO_8859_1).equals(tag);
  }
}
