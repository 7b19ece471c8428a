/** What the commands share: finding files, working through them, and printing tables. */
@NullMarked
package org.alankar.cli.batch;

import org.jspecify.annotations.NullMarked;
