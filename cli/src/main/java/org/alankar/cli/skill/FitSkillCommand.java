package org.alankar.cli.skill;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code alankar fit-skill}. */
@Command(name = "fit-skill")
public final class FitSkillCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
