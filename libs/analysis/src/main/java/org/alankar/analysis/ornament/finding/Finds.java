package org.alankar.analysis.ornament.finding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.alankar.analysis.ornament.curve.Curves;
import org.alankar.analysis.ornament.curve.Line;
import org.alankar.analysis.ornament.curve.Span;
import org.alankar.analysis.pitch.Contour;

/**
 * The frames of a contour's ornaments. No two overlap: gamaks are looked for first, since their
 * parts look like the other two, then vibrato, then glides, and brief vibrato in what is left.
 */
public record Finds(List<Span> gamaks, List<Span> vibratos, List<Span> glides) {
  /** One cycle at 5 Hz: less has no rate. */
  public static final int SHORTEST_WAVE_FRAMES = Contour.frameAt(0.2);

  /** Longer than a breath lasts. A synthesiser's endless line is searched piece by piece. */
  public static final int LONGEST_FRAMES = Contour.frameAt(30);

  /** A voice has shown its vibrato with six cycles at the 30 cents of Nakano et al. (2006, 2.2). */
  private static final int HABIT_SWINGS = 12;

  private static final double HABIT_SWING_CENTS = 60;

  /** A piece of a line, and which of its frames an ornament has taken. */
  private record Search(int start, VibratoFinder vibrato, Consumer<Span> take) {
    void keep(List<Span> found, List<Span> kept) {
      found.forEach(take);
      found.forEach(span -> kept.add(span.moved(start)));
    }
  }

  public static Finds in(Contour contour) {
    Finds finds = new Finds(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    List<Search> searches = new ArrayList<>();
    DoubleStream.Builder widths = DoubleStream.builder();
    for (Line line : Line.in(contour, new Span(0, contour.frames()))) {
      double[] cents = line.cents();
      for (int from = 0; from < cents.length; from += LONGEST_FRAMES) {
        double[] piece = new Span(from, from + LONGEST_FRAMES).of(cents);
        searches.add(finds.search(piece, line.span().from() + from, widths));
      }
    }
    double[] full = widths.build().filter(width -> width >= HABIT_SWING_CENTS).toArray();
    if (full.length >= HABIT_SWINGS) {
      double usual = Curves.median(full);
      searches.forEach(search -> search.keep(search.vibrato.findBrief(usual), finds.vibratos));
    }
    return finds;
  }

  private Search search(double[] cents, int start, DoubleStream.Builder vibratoWidths) {
    List<Wave> waves = Wave.in(cents);
    boolean[] taken = new boolean[cents.length];
    VibratoFinder finder = new VibratoFinder(cents, taken);
    Search search =
        new Search(start, finder, span -> Arrays.fill(taken, span.from(), span.to(), true));
    search.keep(GamakFinder.find(cents, waves), gamaks);
    List<Span> found = finder.find(waves);
    found.forEach(span -> Arrays.stream(finder.widthsIn(span)).forEach(vibratoWidths));
    search.keep(found, vibratos);
    search.keep(GlideFinder.find(cents, taken), glides);
    return search;
  }
}
