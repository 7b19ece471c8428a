package org.alankar.cli;

/** What a command's exit status means. */
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int SOME_UNSCORABLE = 1;

  /** Wrong usage, or a reference, marks file or model that cannot be used. */
  public static final int BAD_USAGE = 2;

  /** Our own fault or the machine's, such as a full disk. */
  public static final int FAILED = 3;

  private ExitStatus() {}
}
