/** Who is asking, and what they may do. */
@NullMarked
package org.alankar.ingest.access;

import org.jspecify.annotations.NullMarked;
