/** The commands that talk to a running server, and their client. */
@NullMarked
package org.alankar.cli.server;

import org.jspecify.annotations.NullMarked;
