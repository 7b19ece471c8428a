/** Reads and writes the stretches of time that people mark in a recording. */
@NullMarked
package org.alankar.analysis.marks;

import org.jspecify.annotations.NullMarked;
