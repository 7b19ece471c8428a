/** Ranks an audition's singers across its exercises, and sorts them into a shortlist. */
@NullMarked
package org.alankar.ingest.ranking;

import org.jspecify.annotations.NullMarked;
