package org.alankar.ingest.ranking;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.alankar.ingest.access.Roles;
import org.alankar.ingest.http.Api;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.takes.Erasure;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** An organiser's routes of one singer. */
@Path(Api.V1 + "/singers/{id}")
@Tag(name = "Ranking")
@RolesAllowed({Roles.ADMINISTRATOR, Roles.ORGANISER})
public class SingerRoutes {
  private final Singers singers;
  private final Erasure erasure;

  SingerRoutes(Singers singers, Erasure erasure) {
    this.singers = singers;
    this.erasure = erasure;
  }

  @GET
  @Operation(summary = "Show a singer's standing, link and takes")
  public Singers.SingerView show(@RestPath String id) {
    return singers.view(singers.organised(id));
  }

  @PUT
  @Path("/decision")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Put a singer through or out, whatever their score")
  public Singers.SingerView decide(@RestPath String id, Singers.@Nullable NewDecision body) {
    return singers.view(singers.decide(id, Fields.body(body)));
  }

  @POST
  @Path("/link")
  @Operation(summary = "Replace a singer's link; the old one stops working")
  public Singers.SingerView replaceLink(@RestPath String id) {
    return singers.view(singers.replaceLink(id));
  }

  @DELETE
  @Operation(summary = "Delete a singer with their takes, audio, reports and judgements")
  public void delete(@RestPath String id) {
    erasure.deleteSinger(singers.organised(id).id);
  }
}
