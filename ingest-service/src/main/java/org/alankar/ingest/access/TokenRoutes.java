package org.alankar.ingest.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.alankar.ingest.http.Api;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Page;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The routes of API tokens. */
@Path(Api.V1 + "/tokens")
@Tag(name = "Access")
@RolesAllowed({Roles.ADMINISTRATOR, Roles.ORGANISER, Roles.JUDGE, Roles.OPERATOR})
public class TokenRoutes {
  private final Access access;
  private final Tokens tokens;

  TokenRoutes(Access access, Tokens tokens) {
    this.access = access;
    this.tokens = tokens;
  }

  @GET
  @Operation(summary = "List the caller's API tokens; an administrator gets everyone's")
  public Page<Tokens.TokenView> list() {
    return Page.whole(tokens.visibleTo(access.caller()));
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Operation(summary = "Create an API token for the caller; it is shown this once")
  public Tokens.IssuedToken issue(Tokens.@Nullable NewToken body) {
    return tokens.issue(access.caller().id(), Fields.body(body));
  }

  @DELETE
  @Path("/{id}")
  @Operation(summary = "Revoke an API token, and end the sessions opened with it")
  public void revoke(@RestPath String id) {
    tokens.revoke(Fields.id("token", id), access.caller());
  }
}
