/** Fits the default tracker's scorers to labelled singing, and measures trackers. */
@NullMarked
package org.alankar.analysis.pitch.training;

import org.jspecify.annotations.NullMarked;
