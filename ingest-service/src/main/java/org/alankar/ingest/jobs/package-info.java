/** Sees each job to its end: sending it out, retrying, parking, replaying and watching. */
@NullMarked
package org.alankar.ingest.jobs;

import org.jspecify.annotations.NullMarked;
