package org.alankar.analysis.findings;

/** The recording itself is at fault (silence, not audio, too long), so trying again cannot help. */
public final class UnscorableException extends Exception {
  private static final long serialVersionUID = 1;

  private final String code;
  private final String advice;

  public UnscorableException(String code, String advice) {
    super(advice);
    this.code = code;
    this.advice = advice;
  }

  public Problem problem() {
    return new Problem(code, advice);
  }
}
