/** The skill commands. */
@NullMarked
package org.alankar.cli.skill;

import org.jspecify.annotations.NullMarked;
