package org.alankar.cli.server;

import java.io.IOException;

/** The server answered, and did not do what was asked. The message is the server's own reason. */
public final class RefusedException extends IOException {
  private static final long serialVersionUID = 1;

  private final int status;

  RefusedException(int status, String reason) {
    super(reason);
    this.status = status;
  }

  public int status() {
    return status;
  }

  /** Whether the same request may succeed later. */
  public boolean isPassing() {
    return status == 429 || status >= 500;
  }
}
