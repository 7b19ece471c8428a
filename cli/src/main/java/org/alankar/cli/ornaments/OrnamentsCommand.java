package org.alankar.cli.ornaments;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code alankar ornaments}. */
@Command(name = "ornaments")
public final class OrnamentsCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
