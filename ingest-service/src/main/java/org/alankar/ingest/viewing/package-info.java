/** Takes and references to look at and listen to: the report page and the reference editor. */
@NullMarked
package org.alankar.ingest.viewing;

import org.jspecify.annotations.NullMarked;
