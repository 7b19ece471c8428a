package org.alankar.ingest.access;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.alankar.store.Account;
import org.alankar.store.ApiToken;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Checks API tokens. They are long and random, so a fast hash protects them well enough. */
@Singleton
public class Tokens {
  private static final int MIN_CHARACTERS = 32;
  private static final String FIRST_ACCOUNT = "admin";
  private static final String FIRST_LABEL = "From the settings";

  private final Optional<String> adminToken;

  Tokens(@ConfigProperty(name = "alankar.admin-token") Optional<String> adminToken) {
    this.adminToken = adminToken.map(String::strip);
  }

  @Transactional
  Optional<Account> ownerOf(String token) {
    return Account.find("id = (select accountId from ApiToken where hash = ?1)", hash(token))
        .firstResultOptional();
  }

  /** Makes the token in the settings the first administrator's, in place of the one before. */
  @Transactional
  void admitFirstAdministrator(@Observes StartupEvent start) {
    if (adminToken.isEmpty()) {
      return;
    }
    if (adminToken.get().length() < MIN_CHARACTERS) {
      throw new IllegalStateException(
          "ALANKAR_ADMIN_TOKEN must have at least " + MIN_CHARACTERS + " random characters.");
    }
    // Several ingest services may start together.
    Account.getEntityManager()
        .createNativeQuery("lock table api_token in share row exclusive mode")
        .executeUpdate();
    if (ownerOf(adminToken.get()).isPresent()) {
      return;
    }
    Account admin =
        Account.<Account>find("name", FIRST_ACCOUNT).firstResultOptional().orElseGet(Account::new);
    admin.name = FIRST_ACCOUNT;
    admin.role = Account.Role.ADMINISTRATOR;
    admin.persist();
    ApiToken.delete("accountId = ?1 and label = ?2", admin.id, FIRST_LABEL);
    ApiToken token = new ApiToken();
    token.accountId = admin.id;
    token.label = FIRST_LABEL;
    token.hash = hash(adminToken.get());
    token.persist();
  }

  private static String hash(String token) {
    try {
      MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
      return HexFormat.of().formatHex(sha256.digest(token.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
