/** The pitch service: decodes takes and references, and finds their contours. */
@NullMarked
package org.alankar.pitch;

import org.jspecify.annotations.NullMarked;
