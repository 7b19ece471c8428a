package org.alankar.ingest.takes;

import com.fasterxml.jackson.annotation.JsonRawValue;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.UUID;
import org.alankar.ingest.access.Roles;
import org.alankar.ingest.http.Api;
import org.alankar.ingest.http.Page;
import org.alankar.store.StoredReport;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** The routes of one take. */
@Path(Api.V1 + "/takes/{id}")
@Tag(name = "Takes")
@RolesAllowed({Roles.ADMINISTRATOR, Roles.ORGANISER})
public class TakeRoutes {
  private final Takes takes;
  private final Erasure erasure;

  TakeRoutes(Takes takes, Erasure erasure) {
    this.takes = takes;
    this.erasure = erasure;
  }

  /** One of a take's reports. */
  public record ReportView(
      UUID id,
      boolean current,
      int exerciseRevision,
      Instant createdAt,
      @JsonRawValue @Schema(type = SchemaType.OBJECT, implementation = Object.class)
          String report) {
    static ReportView of(StoredReport row) {
      return new ReportView(row.id, row.latest, row.exerciseRevision, row.createdAt, row.body);
    }
  }

  @GET
  @Operation(summary = "Show a take, with its current report once it has one")
  public TakeView show(@RestPath String id) {
    return takes.view(takes.organised(id).id);
  }

  @DELETE
  @Operation(summary = "Delete a take with its audio, reports and judgements")
  public void delete(@RestPath String id) {
    erasure.deleteTake(takes.organised(id).id);
  }

  @GET
  @Path("/reports")
  @Operation(summary = "List every report of a take, newest first")
  public Page<ReportView> reports(@RestPath String id) {
    return Page.whole(
        StoredReport.<StoredReport>list(
                "takeId = ?1 order by latest desc, createdAt desc", takes.organised(id).id)
            .stream()
            .map(ReportView::of)
            .toList());
  }
}
