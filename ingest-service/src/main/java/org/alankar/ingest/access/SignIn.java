package org.alankar.ingest.access;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.alankar.ingest.http.Refusal;
import org.alankar.store.Account;
import org.alankar.store.ApiToken;

/** Checks what someone signs in with, no faster than the rate limit. */
@Singleton
class SignIn {
  private final Sessions sessions;
  private final RateLimit rateLimit;
  private final AccessSettings settings;

  SignIn(Sessions sessions, RateLimit rateLimit, AccessSettings settings) {
    this.sessions = sessions;
    this.rateLimit = rateLimit;
    this.settings = settings;
  }

  /** Returns the new session's cookie. */
  String withPassword(String name, String password, String address) {
    Account account =
        limited("address " + address, settings.attemptsPerAddress(), () -> check(name, password))
            .orElseThrow(() -> wrong("The name or the password is wrong."));
    return sessions.open(account.id, null);
  }

  /**
   * Returns the new session's cookie. A token cannot be guessed, so no limit applies, and it is the
   * way in while others' failures hold up the address of a school or a proxy.
   */
  String withToken(String secret) {
    ApiToken token =
        Tokens.valid(secret)
            .orElseThrow(() -> wrong("This token is not known, or has been revoked."));
    return sessions.open(token.accountId, token.id);
  }

  /** The account, if this is its password. */
  Optional<Account> check(String name, String password) {
    // In a transaction of its own, so that no connection is held while bcrypt works.
    Optional<Account> account = QuarkusTransaction.requiringNew().call(() -> Account.named(name));
    String subject =
        "name " + account.map(found -> found.name).orElse(name).toLowerCase(Locale.ROOT);
    return limited(
        subject,
        settings.attemptsPerName(),
        () ->
            Passwords.matches(password, account.map(found -> found.passwordHash).orElse(null))
                ? account.filter(found -> !found.disabled)
                : Optional.empty());
  }

  /** Counts before it checks, so that attempts sent together cannot all slip under the limit. */
  private <T> Optional<T> limited(String subject, int most, Supplier<Optional<T>> attempt) {
    rateLimit.count(subject, most, settings.attemptWindow());
    Optional<T> outcome = attempt.get();
    if (outcome.isPresent()) {
      rateLimit.pardon(subject);
    }
    return outcome;
  }

  private static Refusal wrong(String detail) {
    return new Refusal(401, "wrong_credentials", detail);
  }
}
