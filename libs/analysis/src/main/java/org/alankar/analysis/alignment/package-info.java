/** Finds where in a take each moment of the reference is sung, and in what key. */
@NullMarked
package org.alankar.analysis.alignment;

import org.jspecify.annotations.NullMarked;
