package org.alankar.cli.pitch;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code alankar pitch}. */
@Command(name = "pitch")
public final class PitchCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
