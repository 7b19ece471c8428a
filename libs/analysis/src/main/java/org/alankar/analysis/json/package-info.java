/** The one JSON dialect of reports, settings, models and messages. */
@NullMarked
package org.alankar.analysis.json;

import org.jspecify.annotations.NullMarked;
