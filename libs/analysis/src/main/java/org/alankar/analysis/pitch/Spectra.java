package org.alankar.analysis.pitch;

import org.jspecify.annotations.Nullable;

/**
 * What later stages need from the sound besides its contour. A part is null where the mode does not
 * use it, or where the recording came as a contour or a score.
 *
 * @param chroma harmonic pitch-class profiles, for alignment
 * @param onsetCues curves of spectral change, for finding where sargam notes start
 */
public record Spectra(@Nullable FeatureTrack chroma, @Nullable FeatureTrack onsetCues) {
  public static final Spectra NONE = new Spectra(null, null);
}
