package org.alankar.ingest.access;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.security.spi.runtime.BlockingSecurityExecutor;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Refusal;
import org.alankar.ingest.http.Refusals;
import org.alankar.store.Account;

/** Recognises {@code Authorization: Bearer TOKEN}. A wrong token counts as none. */
@Singleton
class BearerAuthentication implements HttpAuthenticationMechanism {
  private static final String SCHEME = "Bearer ";

  /** Holds the answer for a request whose token could not be checked. */
  private static final String CHECK_FAILED = "alankar.check-failed";

  private final Tokens tokens;
  private final BlockingSecurityExecutor blocking;

  BearerAuthentication(Tokens tokens, BlockingSecurityExecutor blocking) {
    this.tokens = tokens;
    this.blocking = blocking;
  }

  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext request, IdentityProviderManager unused) {
    String header = request.request().getHeader(HttpHeaders.AUTHORIZATION);
    if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      return Uni.createFrom().nullItem();
    }
    return blocking
        .executeBlocking(() -> tokens.ownerOf(header.substring(SCHEME.length()).strip()))
        .flatMap(owner -> Uni.createFrom().optional(owner.map(BearerAuthentication::identityOf)))
        .onFailure()
        .invoke(failure -> request.put(CHECK_FAILED, Refusals.of(failure)))
        .onFailure()
        .recoverWithNull();
  }

  @Override
  public Uni<ChallengeData> getChallenge(RoutingContext request) {
    return Uni.createFrom()
        .item(new ChallengeData(401, HttpHeaders.createOptimized("WWW-Authenticate"), "Bearer"));
  }

  @Override
  public Uni<Boolean> sendChallenge(RoutingContext request) {
    request.get(CHECK_FAILED, Refusal.unauthenticated()).answer(request);
    return Uni.createFrom().item(true);
  }

  private static SecurityIdentity identityOf(Account account) {
    return QuarkusSecurityIdentity.builder()
        .setPrincipal(new QuarkusPrincipal(account.name))
        .addRole(Fields.label(account.role))
        .build();
  }
}
