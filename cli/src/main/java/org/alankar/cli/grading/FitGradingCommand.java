package org.alankar.cli.grading;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code alankar fit-grading}. */
@Command(name = "fit-grading")
public final class FitGradingCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
