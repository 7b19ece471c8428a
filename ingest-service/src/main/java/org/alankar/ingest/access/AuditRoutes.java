package org.alankar.ingest.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.alankar.ingest.http.Api;
import org.alankar.ingest.http.Page;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The route of the audit log. */
@Path(Api.V1 + "/audit")
@Tag(name = "Access")
@RolesAllowed({Roles.ADMINISTRATOR, Roles.ORGANISER})
public class AuditRoutes {
  private final Audit audit;

  AuditRoutes(Audit audit) {
    this.audit = audit;
  }

  @GET
  @Operation(summary = "List the audit log, newest first")
  public Page<Audit.EntryView> list(
      @RestQuery @Parameter(description = "An audition's id") @Nullable String audition,
      @RestQuery @Nullable String action,
      @RestQuery @Nullable String after,
      @RestQuery @Nullable String limit) {
    return audit.list(audition, action, after, Page.limit(limit));
  }
}
