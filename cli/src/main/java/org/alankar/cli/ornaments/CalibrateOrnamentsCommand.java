package org.alankar.cli.ornaments;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code alankar calibrate-ornaments}. */
@Command(name = "calibrate-ornaments")
public final class CalibrateOrnamentsCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
