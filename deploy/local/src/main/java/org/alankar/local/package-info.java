/** {@code alankar up}: the broker, the database and the four services on one machine. */
@NullMarked
package org.alankar.local;

import org.jspecify.annotations.NullMarked;
