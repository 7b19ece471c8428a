/** Finds vibrato, glides and gamaks, and judges a take's against the reference's. */
@NullMarked
package org.alankar.analysis.ornament;

import org.jspecify.annotations.NullMarked;
