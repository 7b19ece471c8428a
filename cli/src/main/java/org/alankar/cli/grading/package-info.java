/** The grading commands. */
@NullMarked
package org.alankar.cli.grading;

import org.jspecify.annotations.NullMarked;
