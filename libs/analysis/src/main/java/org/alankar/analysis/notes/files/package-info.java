/** Recordings that come without sound: contour files and MIDI scores. */
@NullMarked
package org.alankar.analysis.notes.files;

import org.jspecify.annotations.NullMarked;
