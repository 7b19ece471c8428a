/** What every route shares: refusals, limits on requests, and the checking of what users send. */
@NullMarked
package org.alankar.ingest.http;

import org.jspecify.annotations.NullMarked;
