/** Arithmetic on short stretches of pitch, in cents, a value each frame and without gaps. */
@NullMarked
package org.alankar.analysis.ornament.curve;

import org.jspecify.annotations.NullMarked;
