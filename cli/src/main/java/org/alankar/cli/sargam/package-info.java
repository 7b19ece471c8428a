/** The sargam commands. */
@NullMarked
package org.alankar.cli.sargam;

import org.jspecify.annotations.NullMarked;
