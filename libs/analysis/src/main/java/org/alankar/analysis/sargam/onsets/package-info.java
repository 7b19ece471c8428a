/** Finds where the notes of a sargam take start and end. */
@NullMarked
package org.alankar.analysis.sargam.onsets;

import org.jspecify.annotations.NullMarked;
