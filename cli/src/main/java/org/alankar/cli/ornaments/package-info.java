/** The ornaments commands. */
@NullMarked
package org.alankar.cli.ornaments;

import org.jspecify.annotations.NullMarked;
