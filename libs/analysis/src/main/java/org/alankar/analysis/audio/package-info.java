/** Turns an untrusted file into mono samples. */
@NullMarked
package org.alankar.analysis.audio;

import org.jspecify.annotations.NullMarked;
