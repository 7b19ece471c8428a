/** The assess commands. */
@NullMarked
package org.alankar.cli.assess;

import org.jspecify.annotations.NullMarked;
