/** What a singer can do with their own link: hear, send, look and withdraw. */
@NullMarked
package org.alankar.ingest.singing;

import org.jspecify.annotations.NullMarked;
