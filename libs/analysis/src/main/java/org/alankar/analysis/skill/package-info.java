/** Judges singing skill on any song, without a reference. */
@NullMarked
package org.alankar.analysis.skill;

import org.jspecify.annotations.NullMarked;
