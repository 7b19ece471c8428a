/** What the report page draws, and that page as one file. Its script is under static/view. */
@NullMarked
package org.alankar.view;

import org.jspecify.annotations.NullMarked;
