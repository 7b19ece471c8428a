package org.alankar.view;

import java.util.List;
import java.util.stream.IntStream;
import org.alankar.analysis.pitch.Contour;

/**
 * A contour to draw.
 *
 * @param cents the pitch of each frame in whole cents above MIDI note 0; 0 where nobody sings
 */
public record Trace(double hopSeconds, List<Integer> cents) {
  public static Trace of(Contour contour) {
    return new Trace(
        Contour.HOP_SECONDS,
        IntStream.range(0, contour.frames())
            .mapToObj(frame -> contour.isVoiced(frame) ? (int) Math.round(contour.cents(frame)) : 0)
            .toList());
  }
}
