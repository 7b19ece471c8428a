/** The pitch commands. */
@NullMarked
package org.alankar.cli.pitch;

import org.jspecify.annotations.NullMarked;
