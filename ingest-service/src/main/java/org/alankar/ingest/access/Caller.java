package org.alankar.ingest.access;

import java.util.UUID;
import org.alankar.ingest.http.Fields;
import org.alankar.store.Account;

/**
 * Who sent a request.
 *
 * @param id of their account; of the singer for a singer, and of the audition for an entrant
 * @param role one of {@link Roles}
 */
public record Caller(UUID id, String name, String role) {
  static Caller of(Account account) {
    return new Caller(account.id, account.name, Fields.label(account.role));
  }

  public boolean is(String wanted) {
    return role.equals(wanted);
  }
}
