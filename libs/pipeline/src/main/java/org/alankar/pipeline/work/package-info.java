/** What every worker does around its own stage: retries, crashes, logs, metrics and traces. */
@NullMarked
package org.alankar.pipeline.work;

import org.jspecify.annotations.NullMarked;
