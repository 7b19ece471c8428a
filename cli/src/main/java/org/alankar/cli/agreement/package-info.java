/** The agreement commands. */
@NullMarked
package org.alankar.cli.agreement;

import org.jspecify.annotations.NullMarked;
