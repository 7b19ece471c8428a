package org.alankar.ingest.access;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.alankar.store.Account;
import org.alankar.store.ApiToken;
import org.alankar.store.Locks;
import org.alankar.store.Secrets;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Makes the token in the settings the first administrator's, in place of the one before. */
@Singleton
class FirstAdministrator {
  private static final int MIN_CHARACTERS = 32;
  private static final String NAME = "admin";
  private static final String LABEL = "From the settings";

  private final Optional<String> token;

  FirstAdministrator(@ConfigProperty(name = "alankar.admin-token") Optional<String> token) {
    this.token = token.map(String::strip);
  }

  boolean owns(ApiToken candidate) {
    return token.map(Secrets::hash).filter(candidate.hash::equals).isPresent();
  }

  @Transactional
  void admit(@Observes StartupEvent start) {
    if (token.isEmpty()) {
      return;
    }
    if (token.get().length() < MIN_CHARACTERS) {
      throw new IllegalStateException(
          "ALANKAR_ADMIN_TOKEN must have at least " + MIN_CHARACTERS + " random characters.");
    }
    // Several ingest services may start together.
    Locks.hold("accounts");
    if (ApiToken.count("hash", Secrets.hash(token.get())) > 0) {
      return;
    }
    Account admin = Account.named(NAME).orElseGet(Account::new);
    admin.name = NAME;
    admin.role = Account.Role.ADMINISTRATOR;
    admin.disabled = false;
    admin.persist();
    ApiToken.delete("accountId = ?1 and label = ?2", admin.id, LABEL);
    Tokens.add(admin.id, LABEL, token.get());
  }
}
