/**
 * The three stages that a take goes through: {@link org.alankar.analysis.PitchStage}, {@link
 * org.alankar.analysis.AlignmentStage} and {@link org.alankar.analysis.ScoringStage}. The services
 * and the command line call the same three, so they give the same report.
 */
@NullMarked
package org.alankar.analysis;

import org.jspecify.annotations.NullMarked;
