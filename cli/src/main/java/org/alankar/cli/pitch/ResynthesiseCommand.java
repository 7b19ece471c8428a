package org.alankar.cli.pitch;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code alankar resynthesise}. */
@Command(name = "resynthesise")
public final class ResynthesiseCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
