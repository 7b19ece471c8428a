package org.alankar.local;

import java.io.IOException;

/** The system cannot start. The message says why, and what to do. */
final class StartException extends IOException {
  private static final long serialVersionUID = 1;

  StartException(String message) {
    super(message);
  }
}
