package org.alankar.ingest.jobs;

import org.alankar.store.Job;

/** How the current transaction commits. */
final class Commits {
  private Commits() {}

  /** For a change whose loss in a power cut would at worst send a message twice. */
  static void needNotWaitForDisk() {
    Job.getEntityManager().createNativeQuery("set local synchronous_commit = off").executeUpdate();
  }
}
