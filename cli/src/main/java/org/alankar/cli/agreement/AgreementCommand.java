package org.alankar.cli.agreement;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code alankar agreement}. */
@Command(name = "agreement")
public final class AgreementCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
