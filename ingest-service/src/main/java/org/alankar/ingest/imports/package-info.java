/** Takes in singers and takes in bulk: rosters, ZIP files, and the plan for sending a folder. */
@NullMarked
package org.alankar.ingest.imports;

import org.jspecify.annotations.NullMarked;
