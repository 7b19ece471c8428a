package org.alankar.store;

/** Locks on things that have no row yet. They are held until the transaction ends. */
public final class Locks {
  private Locks() {}

  public static void hold(String name) {
    Account.getEntityManager()
        .createNativeQuery("select count(*) from pg_advisory_xact_lock(hashtextextended(?1, 0))")
        .setParameter(1, name)
        .getSingleResult();
  }
}
