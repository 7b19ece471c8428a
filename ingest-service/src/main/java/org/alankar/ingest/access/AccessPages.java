package org.alankar.ingest.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Page;
import org.alankar.store.Account;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The pages of accounts, tokens and the audit log. */
@Path("/")
@Tag(name = "Pages")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed({Roles.ADMINISTRATOR, Roles.ORGANISER, Roles.JUDGE, Roles.OPERATOR})
@Blocking
public class AccessPages {
  private static final int ENTRIES_A_PAGE = 100;

  private final Access access;
  private final Accounts accounts;
  private final Tokens tokens;
  private final Audit audit;

  AccessPages(Access access, Accounts accounts, Tokens tokens, Audit audit) {
    this.access = access;
    this.accounts = accounts;
    this.tokens = tokens;
    this.audit = audit;
  }

  @CheckedTemplate(basePath = "access")
  static class Templates {
    static native TemplateInstance me(Accounts.AccountView account, List<Tokens.TokenView> tokens);

    static native TemplateInstance accounts(
        List<Accounts.AccountView> accounts, List<String> roles);

    static native TemplateInstance audit(
        List<Audit.EntryView> entries,
        @Nullable String next,
        Map<UUID, String> titles,
        List<String> actions,
        String audition,
        String action);

    private Templates() {}
  }

  @GET
  @Operation(summary = "Go to the first page of the caller's role")
  public Response home() {
    String path = access.caller().is(Roles.OPERATOR) ? "/jobs" : "/auditions";
    return Response.status(Response.Status.SEE_OTHER).header("Location", path).build();
  }

  @GET
  @Path("/me")
  @Operation(summary = "The caller's password and API tokens")
  public TemplateInstance me() {
    Caller caller = access.caller();
    return Templates.me(
        Accounts.AccountView.of(Account.findById(caller.id())), tokens.visibleTo(caller));
  }

  @GET
  @Path("/accounts")
  @RolesAllowed(Roles.ADMINISTRATOR)
  @Operation(summary = "The accounts")
  public TemplateInstance accounts() {
    return Templates.accounts(accounts.list(), labels(Account.Role.values()));
  }

  @GET
  @Path("/audit")
  @RolesAllowed({Roles.ADMINISTRATOR, Roles.ORGANISER})
  @Operation(summary = "The audit log")
  public TemplateInstance audit(
      @RestQuery @Nullable String audition,
      @RestQuery @Nullable String action,
      @RestQuery @Nullable String after) {
    Page<Audit.EntryView> page = audit.list(audition, action, after, ENTRIES_A_PAGE);
    Map<UUID, String> titles = new LinkedHashMap<>();
    access.auditions().forEach(own -> titles.put(own.id, own.title));
    return Templates.audit(
        page.items(),
        page.next(),
        titles,
        labels(Audit.Action.values()),
        Objects.toString(audition, ""),
        Objects.toString(action, ""));
  }

  private static List<String> labels(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Fields::label).toList();
  }
}
