/** The {@code alankar} command. */
@NullMarked
package org.alankar.cli;

import org.jspecify.annotations.NullMarked;
