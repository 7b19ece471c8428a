/** Takes: accepting them, and showing their reports and their ranking. */
@NullMarked
package org.alankar.ingest.takes;

import org.jspecify.annotations.NullMarked;
