/** Draws contours and ornaments as SVG. */
@NullMarked
package org.alankar.cli.ornaments.plot;

import org.jspecify.annotations.NullMarked;
