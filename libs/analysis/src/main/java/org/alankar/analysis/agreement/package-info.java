/** How well judges, or a judge and a model, agree. */
@NullMarked
package org.alankar.analysis.agreement;

import org.jspecify.annotations.NullMarked;
