package org.alankar.ingest.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.alankar.ingest.access.Accounts.AccountChange;
import org.alankar.ingest.access.Accounts.AccountView;
import org.alankar.ingest.http.Api;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Page;
import org.alankar.ingest.http.Refusal;
import org.alankar.store.Account;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The administrator's routes. */
@Path(Api.V1 + "/accounts")
@Tag(name = "Access")
@RolesAllowed(Roles.ADMINISTRATOR)
public class AccountRoutes {
  private final Accounts accounts;
  private final Tokens tokens;

  AccountRoutes(Accounts accounts, Tokens tokens) {
    this.accounts = accounts;
    this.tokens = tokens;
  }

  /** What makes an account. Without a password it signs in by token or OpenID Connect. */
  public record NewAccount(
      @Nullable String name, @Nullable String role, @Nullable String password) {}

  @GET
  @Operation(summary = "List the accounts")
  public Page<AccountView> list() {
    return Page.whole(accounts.list());
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Operation(summary = "Create an account")
  public AccountView create(@Nullable NewAccount body) {
    NewAccount account = Fields.body(body);
    return accounts.create(
        Fields.name("name", account.name()),
        Fields.choice("role", account.role(), Account.Role.class)
            .orElseThrow(() -> Refusal.badRequest("The field role is missing or empty.")),
        account.password());
  }

  @PATCH
  @Path("/{id}")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Change an account's role or password, or disable it")
  public AccountView change(@RestPath String id, @Nullable AccountChange body) {
    return accounts.change(id, Fields.body(body));
  }

  @POST
  @Path("/{id}/tokens")
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Operation(summary = "Create an API token for an account; it is shown this once")
  public Tokens.IssuedToken issue(@RestPath String id, Tokens.@Nullable NewToken body) {
    return tokens.issue(Accounts.require(id).id, Fields.body(body));
  }
}
