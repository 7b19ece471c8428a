/** What the services say to each other, and how it is written on a topic. */
@NullMarked
package org.alankar.pipeline.messages;

import org.jspecify.annotations.NullMarked;
