package org.alankar.ingest.access;

/** The names of the roles, for {@code @RolesAllowed}. A caller has exactly one. */
public final class Roles {
  public static final String ADMINISTRATOR = "administrator";
  public static final String ORGANISER = "organiser";
  public static final String JUDGE = "judge";
  public static final String OPERATOR = "operator";

  /** Holds a singer's own link. */
  public static final String SINGER = "singer";

  /** Holds an audition's open entry link. */
  public static final String ENTRANT = "entrant";

  private Roles() {}
}
