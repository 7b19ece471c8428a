/** Finds the contour of a voice, and the spectral features that later stages use. */
@NullMarked
package org.alankar.analysis.pitch;

import org.jspecify.annotations.NullMarked;
