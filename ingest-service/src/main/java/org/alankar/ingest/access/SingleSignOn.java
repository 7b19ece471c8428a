package org.alankar.ingest.access;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.oidc.OidcSession;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import org.alankar.ingest.http.Refusal;
import org.alankar.ingest.http.Site;
import org.alankar.store.Account;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/**
 * Signs in through an OpenID Connect provider. Quarkus runs the code flow on this one address, and
 * its outcome is exchanged for a session of ours. The provider says who someone is; only an account
 * that an administrator made says what they may do.
 */
@Path("/sign-in/oidc")
@Tag(name = "Pages")
@Authenticated
public class SingleSignOn {
  private final SecurityIdentity identity;
  private final OidcSession providerSession;
  private final Sessions sessions;
  private final Site site;

  SingleSignOn(
      SecurityIdentity identity, OidcSession providerSession, Sessions sessions, Site site) {
    this.identity = identity;
    this.providerSession = providerSession;
    this.sessions = sessions;
    this.site = site;
  }

  @GET
  @Operation(summary = "Open a session through the OpenID Connect provider, where one is set")
  public Response enter() {
    if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
      throw Refusal.forbidden("Single sign-on is not set up on this server.");
    }
    providerSession.logout().await().indefinitely();
    UUID account = QuarkusTransaction.requiringNew().call(() -> accountOf(token).id);
    return SignInPages.admitted(sessions.open(account, null), "/", site);
  }

  /**
   * A verified address finds the account the first time with a provider. Addresses get reused, so
   * then the subject does.
   */
  private static Account accountOf(JsonWebToken token) {
    String provider = token.getIssuer() + " ";
    String subject = provider + token.getSubject();
    Object claim = token.getClaim("email_verified");
    String email = String.valueOf(claim).equals("true") ? token.getClaim("email") : null;
    Account account =
        Account.<Account>find("oidcSubject", subject)
            .firstResultOptional()
            .or(
                () ->
                    Optional.ofNullable(email)
                        .flatMap(Account::named)
                        .filter(
                            named ->
                                named.oidcSubject == null
                                    || !named.oidcSubject.startsWith(provider)))
            .filter(found -> !found.disabled)
            .orElseThrow(
                () ->
                    Refusal.forbidden(
                        "You have no account here. Ask an administrator for one that is named by your verified e-mail address."));
    account.oidcSubject = subject;
    return account;
  }
}
