package org.alankar.cli.skill;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code alankar train-skill}. */
@Command(name = "train-skill")
public final class TrainSkillCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
