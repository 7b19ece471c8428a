/** Runs inside Quarkus's build, and only under the {@code native} profile. */
@NullMarked
package org.alankar.nativeimage;

import org.jspecify.annotations.NullMarked;
