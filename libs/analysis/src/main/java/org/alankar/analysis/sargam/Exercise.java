package org.alankar.analysis.sargam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a singer is expected to sing.
 *
 * @param versions the sequences of which any one will do
 * @param hasOctaves false where none is marked, so that a swara is right in any octave
 */
record Exercise(List<List<Swara>> versions, boolean hasOctaves) {
  /** A scale may be sung upwards only, or up and down with its top note once or twice. */
  static Exercise scale(List<Swara> up) {
    List<Swara> down = new ArrayList<>(up);
    Collections.reverse(down);
    return new Exercise(
        List.of(
            up,
            Stream.concat(up.stream(), down.stream()).toList(),
            Stream.concat(up.stream(), down.stream().skip(1)).toList()),
        true);
  }
}
