package org.alankar.analysis.pitch.training;

import java.util.ArrayList;
import java.util.List;
import org.alankar.analysis.pitch.Frames;
import org.alankar.analysis.pitch.PitchSettings;
import org.alankar.analysis.pitch.harmonic.Evidence;
import org.alankar.analysis.pitch.scorer.Fitting;
import org.alankar.analysis.pitch.scorer.Fitting.Example;
import org.alankar.analysis.pitch.scorer.Scorer;
import org.alankar.analysis.pitch.scorer.Shape;

/** How each of the two built-in scorers is made. */
public enum ScorerRecipe {
  /** Small, because nearly every take goes through it. */
  SOLO,

  /** More candidates and more context, to tell a voice from instruments by how it moves. */
  ACCOMPANIED;

  /** The made-up sound that the built-in scorers were fitted to. */
  public static final int USUAL_MINUTES = 320;

  private static final double PASSES = 4;
  private static final long SEED = 1;

  /** Fits a scorer to so many minutes of scenes made from the clips. */
  public Scorer fit(List<Clip> clips, double minutes) {
    Shape shape =
        this == SOLO
            ? new Shape(4, Evidence.MEASUREMENTS, 36, 9, 4, 3)
            : new Shape(8, Evidence.MEASUREMENTS, 36, 12, 4, 3);
    return Fitting.fit(shape, examples(clips, minutes, shape.slots()), PASSES, SEED);
  }

  private List<Example> examples(List<Clip> clips, double minutes, int slots) {
    Scenes scenes =
        new Scenes(clips, this == SOLO ? Scenes.Mix.SOLO : Scenes.Mix.ACCOMPANIED, SEED);
    List<Example> examples = new ArrayList<>();
    for (double made = 0; made < minutes * 60; ) {
      Scenes.Scene scene = scenes.next();
      Evidence evidence =
          new Evidence(scene.audio, Frames.power(scene.audio), PitchSettings.DEFAULT, slots);
      for (double cents : scene.cents) {
        examples.add(new Example(evidence.next(), (float) cents, scene.band));
      }
      made += scene.audio.durationSeconds();
    }
    return examples;
  }
}
