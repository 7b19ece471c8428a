/** Notes: found in a contour, marked by a person, or written in a score. */
@NullMarked
package org.alankar.analysis.notes;

import org.jspecify.annotations.NullMarked;
