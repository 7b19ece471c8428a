package org.alankar.ingest.access;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Refusal;
import org.alankar.store.Account;
import org.alankar.store.ApiToken;
import org.alankar.store.Audition;
import org.alankar.store.Secrets;
import org.alankar.store.Singer;
import org.jspecify.annotations.Nullable;

/** Issues, checks and revokes API tokens. */
@Singleton
public class Tokens {
  private final Audit audit;
  private final FirstAdministrator firstAdministrator;

  Tokens(Audit audit, FirstAdministrator firstAdministrator) {
    this.firstAdministrator = firstAdministrator;
    this.audit = audit;
  }

  /** What makes a token: a word on what it is for. */
  public record NewToken(@Nullable String label) {}

  /** A new token, with the secret that is not kept. */
  public record IssuedToken(UUID id, String label, String token) {}

  /** A token as the API lists it. */
  public record TokenView(UUID id, String account, String label, Instant createdAt) {}

  /** The secrets in singers' links and in open entry links are tokens too. */
  @Transactional
  Optional<Caller> holderOf(String secret) {
    return Account.<Account>find(
            "not disabled and id = (select accountId from ApiToken where hash = ?1)",
            Secrets.hash(secret))
        .firstResultOptional()
        .map(Caller::of)
        .or(
            () ->
                Singer.byLink(secret)
                    .map(singer -> new Caller(singer.id, Roles.SINGER, Roles.SINGER)))
        .or(
            () ->
                Audition.byOpenEntry(secret)
                    .map(open -> new Caller(open.id, Roles.ENTRANT, Roles.ENTRANT)));
  }

  static Optional<ApiToken> valid(String secret) {
    return QuarkusTransaction.joiningExisting()
        .call(
            () ->
                ApiToken.<ApiToken>find(
                        "hash = ?1 and accountId in (select id from Account where not disabled)",
                        Secrets.hash(secret))
                    .firstResultOptional());
  }

  @Transactional
  IssuedToken issue(UUID accountId, NewToken wanted) {
    String secret = Secrets.forAccount();
    ApiToken token = add(accountId, Fields.name("label", wanted.label()), secret);
    record("Issued", token);
    return new IssuedToken(token.id, token.label, secret);
  }

  static ApiToken add(UUID accountId, String label, String secret) {
    ApiToken token = new ApiToken();
    token.accountId = accountId;
    token.label = label;
    token.hash = Secrets.hash(secret);
    token.persist();
    return token;
  }

  List<TokenView> visibleTo(Caller caller) {
    return ApiToken.getEntityManager()
        .createQuery(
            """
            select t.id, a.name, t.label, t.createdAt from ApiToken t join Account a on a.id = t.accountId
            where a.id = ?1 or ?2 = true order by t.createdAt desc
            """,
            TokenView.class)
        .setParameter(1, caller.id())
        .setParameter(2, caller.is(Roles.ADMINISTRATOR))
        .getResultList();
  }

  @Transactional
  void revoke(UUID id, Caller caller) {
    ApiToken token =
        ApiToken.<ApiToken>findByIdOptional(id)
            .filter(found -> caller.is(Roles.ADMINISTRATOR) || found.accountId.equals(caller.id()))
            .orElseThrow(() -> Refusal.notFound("token"));
    if (firstAdministrator.owns(token)) {
      throw Refusal.conflict(
          "token_from_settings",
          "This token would come back at the next start. Replace it in the settings and restart,"
              + " or disable its account.");
    }
    record("Revoked", token);
    token.delete();
  }

  private void record(String verb, ApiToken token) {
    Account owner = Account.findById(token.accountId);
    audit.record(
        Audit.Action.ACCESS,
        null,
        verb + " the token “" + token.label + "” of " + owner.name + ".");
  }
}
