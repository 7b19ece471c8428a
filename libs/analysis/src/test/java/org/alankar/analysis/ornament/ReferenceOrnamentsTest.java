package org.alankar.analysis.ornament;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.marks.Mark;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.ornament.Ornament.Kind;
import org.alankar.analysis.synthesis.Phrase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceOrnamentsTest {
  private static final Recording REFERENCE =
      Recording.of(
          Phrase.onSa(220).rest(1).note(0, 1).glide(0, 500, 1).vibrato(500, 1, 6, 50).contour());

  @Test
  void marksReplaceWhatWouldBeFound() throws BadInputException {
    assertThat(ReferenceOrnaments.of(REFERENCE, null)).hasSize(2);
    assertThat(ReferenceOrnaments.of(REFERENCE, List.of())).isEmpty();
    List<Mark> marks = List.of(new Mark(3, 4.02, "Andolan", 2), new Mark(2, 3, " Meend", 3));
    assertThat(ReferenceOrnaments.of(REFERENCE, marks))
        .containsExactly(new Ornament(Kind.GLIDE, 2, 3), new Ornament(Kind.ANDOLAN, 3, 4.02));
  }

  @ParameterizedTest
  @CsvSource({
    "3.5, 4.5, vibrato, 'the vibrato from 3.5 to 4.5 s lies outside the recording, which lasts 4 s'",
    "-1, 2.5, glide, lies outside the recording",
    "2, 1e300, glide, lies outside the recording",
    "3, 2, glide, is reversed",
    "2.5, 2.5, glide, is too short",
    "3, 3.15, vibrato, 'is too short: it must last at least 0.2 s'",
    "0.1, 0.9, kan, lies over silence",
    "0.2, 1.2, gamak, lies over silence",
    "1.1, 1.9, vibrato, lies on a straight note",
    "2, 3, yodel, '\"yodel\" is not a kind of ornament. The kinds are vibrato, glide, gamak, kan'",
    "2, 3, '', the mark has no kind"
  })
  void aMarkThatDoesNotFitIsRefusedWithItsLine(double start, double end, String kind, String why) {
    List<Mark> marks = List.of(new Mark(2, 3, "glide", 2), new Mark(start, end, kind, 7));
    assertThatThrownBy(() -> ReferenceOrnaments.of(REFERENCE, marks))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("Line 7 of the ornaments: ")
        .hasMessageContaining(why);
  }

  @Test
  void aFloodOfMarksIsRefused() {
    List<Mark> marks = Collections.nCopies(100_000, new Mark(2, 3, "glide", 2));
    assertThatThrownBy(() -> ReferenceOrnaments.of(REFERENCE, marks))
        .hasMessageContaining("over 3 times the recording's length");
  }
}
