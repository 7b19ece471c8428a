/** The operator's pages. */
@NullMarked
package org.alankar.ingest.operations;

import org.jspecify.annotations.NullMarked;
