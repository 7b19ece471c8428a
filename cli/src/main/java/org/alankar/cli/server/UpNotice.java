package org.alankar.cli.server;

import java.util.concurrent.Callable;
import org.alankar.analysis.findings.BadInputException;
import picocli.CommandLine.Command;

/**
 * Lists {@code up} in the help. The launcher starts it from another jar, which holds the servers.
 */
@Command(name = "up", description = "Starts Kafka, PostgreSQL and the four services.")
public final class UpNotice implements Callable<Integer> {
  @Override
  public Integer call() throws BadInputException {
    throw new BadInputException("Start the servers with the launcher: ./alankar up");
  }
}
