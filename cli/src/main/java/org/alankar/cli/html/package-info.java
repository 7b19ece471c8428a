/** Reports as web pages that need no server. */
@NullMarked
package org.alankar.cli.html;

import org.jspecify.annotations.NullMarked;
