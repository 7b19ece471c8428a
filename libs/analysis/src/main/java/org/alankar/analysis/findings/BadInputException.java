package org.alankar.analysis.findings;

/**
 * A marks file, a table, a model or a setting cannot be used. The message names the place and the
 * cause, and is meant for the person who wrote it.
 */
public final class BadInputException extends Exception {
  private static final long serialVersionUID = 1;

  private final String explanation;

  public BadInputException(String explanation) {
    super(explanation);
    this.explanation = explanation;
  }

  @Override
  public String getMessage() {
    return explanation;
  }
}
