package org.alankar.ingest.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.alankar.ingest.http.Refusal;
import org.alankar.store.Audition;
import org.alankar.store.Membership;

/** Says what the caller may do with an audition. Which routes a role may call is on the routes. */
@Singleton
public class Access {
  private final SecurityIdentity identity;

  Access(SecurityIdentity identity) {
    this.identity = identity;
  }

  public Caller caller() {
    return knownCaller().orElseThrow(Refusal::unauthenticated);
  }

  Optional<Caller> knownCaller() {
    return Optional.ofNullable(identity.getAttribute(Authentication.CALLER));
  }

  public boolean mayOrganise(UUID auditionId) {
    return !caller().is(Roles.JUDGE) && mayJudge(auditionId);
  }

  /** Whoever organises an audition may also judge it. */
  public boolean mayJudge(UUID auditionId) {
    return caller().is(Roles.ADMINISTRATOR) || Membership.exists(auditionId, caller().id());
  }

  public void requireOrganiser(UUID auditionId) {
    if (!mayOrganise(auditionId)) {
      throw Refusal.forbidden("You are not an organiser of this audition.");
    }
  }

  public void requireJudge(UUID auditionId) {
    if (!mayJudge(auditionId)) {
      throw Refusal.forbidden("You are not a judge of this audition.");
    }
  }

  /** The auditions that the caller organises or judges, newest first. */
  public List<Audition> auditions() {
    return caller().is(Roles.ADMINISTRATOR)
        ? Audition.list("order by createdAt desc")
        : Audition.list(
            "id in (select auditionId from Membership where accountId = ?1) order by createdAt desc",
            caller().id());
  }
}
