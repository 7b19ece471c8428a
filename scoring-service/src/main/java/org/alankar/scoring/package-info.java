/** The scoring service: writes and stores reports, and fits models to judges' grades. */
@NullMarked
package org.alankar.scoring;

import org.jspecify.annotations.NullMarked;
