/** A small audition whose every sound is synthesised, and graded by the running system. */
@NullMarked
package org.alankar.local.demo;

import org.jspecify.annotations.NullMarked;
