/**
 * Listening tests, in which judges rank and rate several singers on one ornament (Gupta 2011, A).
 */
@NullMarked
package org.alankar.ingest.listening;

import org.jspecify.annotations.NullMarked;
