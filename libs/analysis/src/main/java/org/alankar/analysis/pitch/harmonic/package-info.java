/** The default tracker. Internal: use {@link org.alankar.analysis.pitch.Tracking}. */
@NullMarked
package org.alankar.analysis.pitch.harmonic;

import org.jspecify.annotations.NullMarked;
