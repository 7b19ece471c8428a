/** Auditions, their exercises, and each exercise's reference and settings. */
@NullMarked
package org.alankar.ingest.auditions;

import org.jspecify.annotations.NullMarked;
