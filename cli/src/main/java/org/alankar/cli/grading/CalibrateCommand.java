package org.alankar.cli.grading;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code alankar calibrate}. */
@Command(name = "calibrate")
public final class CalibrateCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
