package org.alankar.analysis.sargam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.alankar.analysis.RealSinging;
import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.audio.Decoder;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.sargam.SargamAssessment.Sequence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The teachers of Puranik (2019). Their sequences are model-labelled. */
class RealSargamTest {
  // The strays: an upper Re that is touched but not held, a lower Ni sung just over 50 cents sharp,
  // and a lower Dha sung over 50 cents flat.
  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '~',
      textBlock =
          """
          shuddha-swar/male, 0, S G R S
          shuddha-swar/female, 0, S G R S
          palta-2/male, 0, S .N R S G R m G P m D P N D S' N R' S'
          palta-2/female, 1, S .N R S G R m G P m D P N D S' N R' S'
          palta-yaman/male, 1, .D .N R G .N R G M R G M D G M D N M D N S'
          palta-yaman/female, 1, .D .N R G .N R G M R G M D G M D N M D N S'
          palta-ahir-bhairav/male, 0, .D .n S r .n S r G S r G m r G m P G m P D m P D n P D n S'
          palta-ahir-bhairav/female, 0, S r G m r G m P G m P D m P D n P D n S'
          """)
  void aTeachersExerciseComesOutAsItselfButForAStrayNote(
      String name, int strayNotes, String exercise) throws Exception {
    SargamAssessment judged =
        SargamJudge.judge(SargamJudgeTest.heard(lesson(name)), SargamSettings.DEFAULT);
    System.out.println(name + ": " + judged.summary().sung());

    Comparison comparison =
        Comparison.of(
            Notation.parse(exercise), Notation.parse(judged.summary().sung()).versions().get(0));
    Sequence sequence = Mistakes.of(comparison, judged.notes());
    assertThat(sequence.mistakes()).hasSizeLessThanOrEqualTo(strayNotes);
  }

  @Test
  void aTanpuraBeforeAndUnderTheVoiceAddsNoNote() throws Exception {
    float[] voice = lesson("shuddha-swar/female").samples();
    float[] drone = lesson("shuddha-swar/backing").samples();
    double gain = 0.3 * Math.sqrt(power(voice) / power(drone));
    float[] mixed = Arrays.copyOf(voice, voice.length);
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] += (float) (gain * drone[i % drone.length]);
    }

    SargamAssessment judged =
        SargamJudge.judge(SargamJudgeTest.heard(new Audio(mixed)), SargamSettings.DEFAULT);

    assertThat(judged.summary().sung()).isEqualTo("S G R S");
  }

  private static Audio lesson(String name) throws Exception {
    return Decoder.decode(RealSinging.at("lessons/" + name + ".mp3"), Limits.DEFAULT);
  }

  private static double power(float[] samples) {
    double sum = 0;
    for (float sample : samples) {
      sum += sample * sample;
    }
    return sum / samples.length;
  }
}
