/** Finds vibrato, gamaks and glides in a contour that nobody marked. */
@NullMarked
package org.alankar.analysis.ornament.finding;

import org.jspecify.annotations.NullMarked;
