/** Makes singing whose every note and ornament is known, for the demo and for tests. */
@NullMarked
package org.alankar.analysis.synthesis;

import org.jspecify.annotations.NullMarked;
