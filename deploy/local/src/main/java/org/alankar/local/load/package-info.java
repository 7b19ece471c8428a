/** The load run behind {@code benchmarks/load.sh}. It reads {@code /proc}, so it needs Linux. */
@NullMarked
package org.alankar.local.load;

import org.jspecify.annotations.NullMarked;
