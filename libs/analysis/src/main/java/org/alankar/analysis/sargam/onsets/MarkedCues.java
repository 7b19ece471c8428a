package org.alankar.analysis.sargam.onsets;

import java.util.List;
import org.alankar.analysis.pitch.FeatureTrack;

/** A take's onset cues, with the times at which its syllables truly start. */
public record MarkedCues(FeatureTrack cues, List<Double> onsetsSeconds) {}
