/** Names each sung swara and measures its error from Sa. */
@NullMarked
package org.alankar.analysis.sargam;

import org.jspecify.annotations.NullMarked;
