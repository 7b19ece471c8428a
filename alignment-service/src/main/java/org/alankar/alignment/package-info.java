/** The alignment service: finds the reference in each take. */
@NullMarked
package org.alankar.alignment;

import org.jspecify.annotations.NullMarked;
