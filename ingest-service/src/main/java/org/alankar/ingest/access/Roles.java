package org.alankar.ingest.access;

/** The names of the roles, for {@code @RolesAllowed}. */
public final class Roles {
  public static final String ADMINISTRATOR = "administrator";

  private Roles() {}
}
