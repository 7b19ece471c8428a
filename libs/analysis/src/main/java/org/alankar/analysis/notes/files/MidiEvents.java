package org.alankar.analysis.notes.files;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.alankar.analysis.findings.BadInputException;

/** The notes, pitch bends and tempo map of a Standard MIDI File 1.0, of format 0 or 1. */
final class MidiEvents {
  private static final int HEADER = 0x4d546864;
  private static final int TRACK = 0x4d54726b;
  private static final int DRUM_CHANNEL = 9;
  private static final int CHANNELS = 16;
  private static final int MOST_NOTES = 200_000;
  private static final double DEFAULT_BEAT_SECONDS = 0.5;
  private static final int DEFAULT_BEND_SEMITONES = 2;
  private static final int BEND_CENTRE = 0x2000;

  /** A key held down from one tick to another. */
  record Stroke(long onTick, long offTick, int number) {}

  /** What one channel plays in one track. */
  static final class Part {
    final List<Stroke> keys = new ArrayList<>();
    final NavigableMap<Long, Double> bendCents = new TreeMap<>();
    String name = "";
    private final Map<Integer, Long> heldSince = new HashMap<>();
    private final Map<Integer, Long> struckAgainAt = new HashMap<>();
    private int bendSemitones = DEFAULT_BEND_SEMITONES;
    private int parameter = -1;
  }

  private final List<Part> parts = new ArrayList<>();
  private final NavigableMap<Long, Double> tickSeconds = new TreeMap<>();
  private final NavigableMap<Long, Double> secondsAtChange = new TreeMap<>();
  private int division;
  private int notes;

  static MidiEvents parse(ByteBuffer file) throws BadInputException {
    MidiEvents events = new MidiEvents();
    try {
      events.readChunks(file);
    } catch (BufferUnderflowException e) {
      throw damaged();
    }
    events.addUpTempoMap();
    return events;
  }

  /** The parts that play any note, without the drums. */
  List<Part> parts() {
    return parts;
  }

  double seconds(long tick) {
    Map.Entry<Long, Double> change = secondsAtChange.floorEntry(tick);
    return change.getValue() + (tick - change.getKey()) * tickSeconds.floorEntry(tick).getValue();
  }

  private void readChunks(ByteBuffer file) throws BadInputException {
    if (file.getInt() != HEADER) {
      throw damaged();
    }
    ByteBuffer header = take(file, file.getInt());
    int format = header.getChar();
    int tracks = header.getChar();
    division = header.getShort();
    if (format > 1 && tracks > 1) {
      throw new BadInputException(
          "This MIDI file holds several separate pieces. Save it as format 0 or 1.");
    }
    if (division == 0 || (division < 0 && (division & 0xff) == 0)) {
      throw damaged();
    }
    tickSeconds.put(0L, division > 0 ? DEFAULT_BEAT_SECONDS / division : smpteTickSeconds());
    while (tracks > 0) {
      int type = file.getInt();
      ByteBuffer chunk = take(file, file.getInt());
      if (type == TRACK) {
        readTrack(chunk);
        tracks--;
      }
    }
  }

  /** A negative division counts frames a second in its high byte, and ticks a frame in its low. */
  private double smpteTickSeconds() {
    int framesPerSecond = -(division >> 8);
    return 1 / ((framesPerSecond == 29 ? 29.97 : framesPerSecond) * (division & 0xff));
  }

  private void readTrack(ByteBuffer track) throws BadInputException {
    Map<Integer, Part> channels = new TreeMap<>();
    String name = "";
    long tick = 0;
    int runningStatus = 0;
    while (track.hasRemaining()) {
      tick += variableLength(track);
      int status = Byte.toUnsignedInt(track.get());
      if (status == 0xff) {
        int type = track.get();
        ByteBuffer data = take(track, variableLength(track));
        if (type == 0x2f) {
          break;
        } else if (type == 0x03) {
          name = StandardCharsets.UTF_8.decode(data).toString();
        } else if (type == 0x51 && division > 0) {
          int microseconds = data.getChar() << 8 | Byte.toUnsignedInt(data.get());
          tickSeconds.put(tick, microseconds / 1e6 / division);
        }
      } else if (status == 0xf0 || status == 0xf7) {
        take(track, variableLength(track));
      } else {
        if (status < 0x80) {
          track.position(track.position() - 1);
          status = runningStatus;
        }
        if (status < 0x80 || status > 0xef) {
          throw damaged();
        }
        runningStatus = status;
        play(
            channels.computeIfAbsent(status % CHANNELS, unused -> new Part()), status, track, tick);
      }
    }
    channels.remove(DRUM_CHANNEL);
    for (Part part : channels.values()) {
      for (int key : new TreeMap<>(part.heldSince).keySet()) {
        release(part, key, tick);
      }
      part.name = name;
      if (!part.keys.isEmpty()) {
        parts.add(part);
      }
    }
  }

  private void play(Part part, int status, ByteBuffer track, long tick) throws BadInputException {
    int kind = status & 0xf0;
    int first = track.get() & 0x7f;
    int second = kind == 0xc0 || kind == 0xd0 ? 0 : track.get() & 0x7f;
    if (kind == 0x90 && second > 0) {
      if (release(part, first, tick)) {
        part.struckAgainAt.put(first, tick);
      }
      part.heldSince.put(first, tick);
    } else if (kind == 0x80 || kind == 0x90) {
      // Some programs strike a repeated note before they release the one before it.
      if (part.struckAgainAt.remove(first) == null) {
        release(part, first, tick);
      }
    } else if (kind == 0xe0) {
      int bend = (second << 7 | first) - BEND_CENTRE;
      part.bendCents.put(tick, 100.0 * part.bendSemitones * bend / BEND_CENTRE);
    } else if (kind == 0xb0) {
      control(part, first, second);
    }
  }

  /** Follows registered parameter 0, the range of the pitch wheel. */
  private static void control(Part part, int controller, int value) {
    switch (controller) {
      case 101 -> part.parameter = value << 7 | (part.parameter & 0x7f);
      case 100 -> part.parameter = (part.parameter & 0x3f80) | value;
      case 98, 99 -> part.parameter = -1;
      case 6 -> part.bendSemitones = part.parameter == 0 ? value : part.bendSemitones;
      default -> {}
    }
  }

  /** Ends a note, and says whether the key was down. */
  private boolean release(Part part, int key, long tick) throws BadInputException {
    Long since = part.heldSince.remove(key);
    if (since != null && tick > since) {
      if (++notes > MOST_NOTES) {
        throw new BadInputException("The MIDI file has more than " + MOST_NOTES + " notes.");
      }
      part.keys.add(new Stroke(since, tick, key));
    }
    return since != null;
  }

  private void addUpTempoMap() {
    secondsAtChange.put(0L, 0.0);
    double seconds = 0;
    long previous = 0;
    double pace = 0;
    for (Map.Entry<Long, Double> change : tickSeconds.entrySet()) {
      seconds += (change.getKey() - previous) * pace;
      previous = change.getKey();
      pace = change.getValue();
      secondsAtChange.put(previous, seconds);
    }
  }

  private static int variableLength(ByteBuffer bytes) throws BadInputException {
    int value = 0;
    for (int i = 0; i < 4; i++) {
      int next = bytes.get();
      value = value << 7 | (next & 0x7f);
      if (next >= 0) {
        return value;
      }
    }
    throw damaged();
  }

  private static ByteBuffer take(ByteBuffer bytes, int length) throws BadInputException {
    if (length < 0 || length > bytes.remaining()) {
      throw damaged();
    }
    ByteBuffer part = bytes.slice(bytes.position(), length);
    bytes.position(bytes.position() + length);
    return part;
  }

  private static BadInputException damaged() {
    return new BadInputException("The MIDI file is damaged or cut short. Export it again.");
  }
}
