package org.alankar.analysis.ornament;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.ornament.curve.Span;
import org.alankar.analysis.ornament.finding.Finds;
import org.alankar.analysis.pitch.Contour;

/** An ornament that was found in a recording, with the measures that need no reference. */
public record FoundOrnament(
    Ornament.Kind kind,
    double startSeconds,
    double endSeconds,
    String description,
    Measures measures) {

  /** The vibratos, glides and gamaks of a recording, in order. A written score has none. */
  public static List<FoundOrnament> in(Recording recording) {
    return placesIn(recording).stream().map(one -> measure(recording.contour(), one)).toList();
  }

  static List<Ornament> placesIn(Recording recording) {
    if (!recording.writtenNotes().isEmpty()) {
      return List.of();
    }
    Finds finds = Finds.in(recording.contour());
    List<Ornament> found = new ArrayList<>();
    finds.vibratos().stream().map(as(Ornament.Kind.VIBRATO)).forEach(found::add);
    finds.glides().stream().map(as(Ornament.Kind.GLIDE)).forEach(found::add);
    finds.gamaks().stream().map(as(Ornament.Kind.GAMAK)).forEach(found::add);
    found.sort(Comparator.comparingDouble(Ornament::startSeconds));
    return found;
  }

  private static Function<Span, Ornament> as(Ornament.Kind kind) {
    return span -> new Ornament(kind, Contour.secondsAt(span.from()), Contour.secondsAt(span.to()));
  }

  private static FoundOrnament measure(Contour contour, Ornament ornament) {
    double[] cents = Rendition.of(contour, ornament).cents();
    if (ornament.kind() == Ornament.Kind.VIBRATO) {
      Vibrato.Traits traits = Vibrato.Traits.of(cents);
      return of(ornament, wave(traits.rateHz(), traits.extentCents()), traits);
    }
    if (ornament.kind() == Ornament.Kind.GAMAK) {
      Gamak.Traits traits = Gamak.Traits.of(cents);
      String wave = wave(traits.rateHz(), traits.extentCents());
      return of(ornament, wave + ", " + travel(traits.intervalCents()), traits);
    }
    Glide.Traits traits = Glide.Traits.of(cents);
    String way =
        Math.abs(traits.intervalCents()) < 0.75 * traits.rangeCents()
            ? "to and fro over " + tens(traits.rangeCents()) + " cents"
            : travel(traits.intervalCents());
    int pauses = traits.pauses();
    return of(
        ornament,
        way + (pauses == 0 ? "" : pauses == 1 ? ", 1 pause" : ", " + pauses + " pauses"),
        traits);
  }

  private static FoundOrnament of(Ornament place, String description, Measures measures) {
    return new FoundOrnament(
        place.kind(), place.startSeconds(), place.endSeconds(), description, measures);
  }

  private static String wave(double rateHz, double extentCents) {
    return String.format(Locale.ROOT, "%.1f Hz, ±%.0f cents", rateHz, extentCents);
  }

  private static long tens(double cents) {
    return 10 * Math.round(cents / 10);
  }

  private static String travel(double cents) {
    return (cents < 0 ? "down " : "up ") + tens(Math.abs(cents)) + " cents";
  }
}
