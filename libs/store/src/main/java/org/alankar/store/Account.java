package org.alankar.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Someone who signs in, or uses the API. */
@Entity
public class Account extends Row {
  /** What an account may do. */
  public enum Role {
    ADMINISTRATOR,
    ORGANISER,
    JUDGE,
    OPERATOR
  }

  /** It never changes, because judgements and the audit log hold it. */
  public String name;

  @Enumerated(EnumType.STRING)
  public Role role;

  /** A bcrypt hash; null for an account that has no password. */
  public @Nullable String passwordHash;

  /** Who this is at the OpenID Connect provider, from the first sign-in there. */
  public @Nullable String oidcSubject;

  public boolean disabled;

  /** Capitals make no difference. */
  public static Optional<Account> named(String name) {
    return find("lower(name) = lower(?1)", name).firstResultOptional();
  }
}
