/**
 * The copies of uploads that browsers play. The pitch service makes each when it is first wanted.
 */
@NullMarked
package org.alankar.ingest.playback;

import org.jspecify.annotations.NullMarked;
