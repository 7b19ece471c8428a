package org.alankar.ingest.auditions;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.alankar.ingest.access.Access;
import org.alankar.ingest.access.Audit;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Refusal;
import org.alankar.store.Account;
import org.alankar.store.Membership;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Assigns judges, and further organisers, to an audition. */
@Singleton
public class Members {
  private static final String MEMBER_IDS =
      "(select accountId from Membership where auditionId = ?1)";

  private final Access access;
  private final Audit audit;

  Members(Access access, Audit audit) {
    this.access = access;
    this.audit = audit;
  }

  /** An organiser or a judge. */
  public record MemberView(
      String name, @Schema(enumeration = {"organiser", "judge"}) String role) {}

  List<MemberView> of(UUID auditionId) {
    return viewsOf("id in " + MEMBER_IDS, auditionId);
  }

  /** Who could still be assigned. */
  List<MemberView> candidatesFor(UUID auditionId) {
    return viewsOf(
        "role in (ORGANISER, JUDGE) and not disabled and id not in " + MEMBER_IDS, auditionId);
  }

  @Transactional
  void add(UUID auditionId, String name) {
    Account account = named(name);
    if (account.role != Account.Role.ORGANISER && account.role != Account.Role.JUDGE) {
      throw Refusal.badRequest("Only an organiser or a judge can be assigned to an audition.");
    }
    if (Membership.add(auditionId, account.id)) {
      record(auditionId, "Assigned", account);
    }
  }

  /** A judge's grades stay. */
  @Transactional
  void remove(UUID auditionId, String name) {
    Account account = named(name);
    if (account.id.equals(access.caller().id())) {
      throw Refusal.conflict("own_account", "Only another organiser can take you off an audition.");
    }
    if (Membership.delete("auditionId = ?1 and accountId = ?2", auditionId, account.id) > 0) {
      record(auditionId, "Removed", account);
    }
  }

  private void record(UUID auditionId, String verb, Account account) {
    audit.record(
        Audit.Action.ACCESS,
        auditionId,
        verb + " the " + Fields.label(account.role) + " " + account.name + ".");
  }

  private static Account named(String name) {
    return Account.named(Fields.name("name", name)).orElseThrow(() -> Refusal.notFound("account"));
  }

  private static List<MemberView> viewsOf(String condition, UUID auditionId) {
    return Account.<Account>list(condition + " order by role, lower(name)", auditionId).stream()
        .map(account -> new MemberView(account.name, Fields.label(account.role)))
        .toList();
  }
}
