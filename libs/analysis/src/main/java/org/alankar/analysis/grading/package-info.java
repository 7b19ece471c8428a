/** Turns an aligned take into a grade, a score and advice. */
@NullMarked
package org.alankar.analysis.grading;

import org.jspecify.annotations.NullMarked;
