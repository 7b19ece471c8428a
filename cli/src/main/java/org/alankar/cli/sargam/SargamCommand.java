package org.alankar.cli.sargam;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code alankar sargam}. */
@Command(name = "sargam")
public final class SargamCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
