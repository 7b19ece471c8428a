package org.alankar.analysis.pitch.training;

import org.alankar.analysis.audio.Audio;

/** One labelled phrase of singing: alone, mixed with a drone, and mixed with a band. */
public record Clip(String singer, Labels labels, Audio solo, Audio overDrone, Audio withBand) {}
