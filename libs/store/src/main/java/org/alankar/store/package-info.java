/** One entity a table. The migrations under {@code db/migration} define the schema. */
@NullMarked
package org.alankar.store;

import org.jspecify.annotations.NullMarked;
