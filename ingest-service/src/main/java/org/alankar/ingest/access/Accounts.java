package org.alankar.ingest.access;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Refusal;
import org.alankar.store.Account;
import org.alankar.store.Locks;
import org.alankar.store.Membership;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Makes and changes accounts. One is disabled, never deleted, so that its name stays its own. */
@Singleton
public class Accounts {
  private final Access access;
  private final Sessions sessions;
  private final Audit audit;

  Accounts(Access access, Sessions sessions, Audit audit) {
    this.access = access;
    this.sessions = sessions;
    this.audit = audit;
  }

  /** An account as the API shows it. */
  public record AccountView(
      UUID id,
      String name,
      @Schema(enumeration = {"administrator", "organiser", "judge", "operator"}) String role,
      boolean hasPassword,
      boolean disabled) {
    public static AccountView of(Account account) {
      return new AccountView(
          account.id,
          account.name,
          Fields.label(account.role),
          account.passwordHash != null,
          account.disabled);
    }
  }

  /** What to change in an account; null leaves a field as it is. */
  public record AccountChange(
      @Nullable String role, @Nullable String password, @Nullable Boolean disabled) {}

  static Account require(String id) {
    return Account.<Account>findByIdOptional(Fields.id("account", id))
        .orElseThrow(() -> Refusal.notFound("account"));
  }

  List<AccountView> list() {
    return Account.<Account>list("order by disabled, lower(name)").stream()
        .map(AccountView::of)
        .toList();
  }

  @Transactional
  AccountView create(String name, Account.Role role, @Nullable String password) {
    Account account = new Account();
    account.name = name;
    account.role = role;
    account.passwordHash = password == null || password.isEmpty() ? null : Passwords.hash(password);
    Locks.hold("accounts");
    if (Account.named(name).isPresent()) {
      throw Refusal.conflict("name_taken", "There is already an account named " + name + ".");
    }
    account.persist();
    record("Added the " + Fields.label(role) + " " + name + ".");
    return AccountView.of(account);
  }

  @Transactional
  AccountView change(String id, AccountChange change) {
    Locks.hold("accounts");
    Account account = require(id);
    Account.Role role =
        Fields.choice("role", change.role(), Account.Role.class).orElse(account.role);
    boolean disabled = Objects.requireNonNullElse(change.disabled(), account.disabled);
    if (account.id.equals(access.caller().id()) && (disabled || role != account.role)) {
      throw Refusal.conflict(
          "own_account", "Only another administrator can disable you or change your role.");
    }
    if (role != account.role) {
      // A judge who is made an organiser must not thereby own the auditions that they judged.
      Membership.delete("accountId", account.id);
      account.role = role;
      record("Gave " + account.name + " the role " + Fields.label(role) + ".");
    }
    if (disabled != account.disabled) {
      account.disabled = disabled;
      sessions.closeAll(account.id, null);
      record((disabled ? "Disabled " : "Enabled ") + account.name + ".");
    }
    if (change.password() != null && !change.password().isEmpty()) {
      setPassword(account.id, change.password(), null);
    }
    return AccountView.of(account);
  }

  /** Ends the account's sessions, but for the one whose cookie is given. */
  @Transactional
  void setPassword(UUID id, String password, @Nullable String keptSession) {
    Account account = Account.findById(id);
    account.passwordHash = Passwords.hash(password);
    sessions.closeAll(id, keptSession);
    record("Set the password of " + account.name + ".");
  }

  private void record(String detail) {
    audit.record(Audit.Action.ACCESS, null, detail);
  }
}
