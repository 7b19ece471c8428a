/** Fits the rating of gamaks to the ratings of judges (Gupta 2011, 6.4.4). */
@NullMarked
package org.alankar.analysis.ornament.calibration;

import org.jspecify.annotations.NullMarked;
