/** What the analysis tells a person besides numbers: problems, warnings and refused files. */
@NullMarked
package org.alankar.analysis.findings;

import org.jspecify.annotations.NullMarked;
