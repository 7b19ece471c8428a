package org.alankar.cli.assess;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code alankar assess}. */
@Command(name = "assess")
public final class AssessCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
