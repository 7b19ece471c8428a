/** The small network that says which pitch candidate is the voice. Internal to the tracker. */
@NullMarked
package org.alankar.analysis.pitch.scorer;

import org.jspecify.annotations.NullMarked;
