/** Judges' grades, and the models fitted to them. */
@NullMarked
package org.alankar.ingest.judging;

import org.jspecify.annotations.NullMarked;
