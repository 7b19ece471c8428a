package org.alankar.ingest.judging;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.alankar.ingest.access.Roles;
import org.alankar.ingest.http.Api;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Page;
import org.alankar.ingest.http.Refusal;
import org.alankar.ingest.judging.Judgements.JudgementView;
import org.alankar.ingest.takes.Takes;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The routes of a take's judges' grades. */
@Path(Api.V1 + "/takes/{id}/judgements")
@Tag(name = "Judging")
@RolesAllowed(Roles.ADMINISTRATOR)
public class JudgementRoutes {
  private final Takes takes;
  private final Judgements judgements;

  JudgementRoutes(Takes takes, Judgements judgements) {
    this.takes = takes;
    this.judgements = judgements;
  }

  /** One judge's grade, from 1 to 4. */
  public record NewJudgement(
      @Nullable String judge, @Nullable Double grade, @Nullable String comment) {}

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Record a judge's grade, in place of that judge's earlier one")
  public Page<JudgementView> give(@RestPath String id, @Nullable NewJudgement body) {
    UUID take = takes.require(id).id;
    if (body == null) {
      throw Refusal.badRequest("Send a JSON object with judge and grade.");
    }
    judgements.give(
        take,
        Fields.name("judge", body.judge()),
        body.grade(),
        Fields.text("comment", body.comment()));
    return Page.whole(judgements.of(take));
  }

  @GET
  @Operation(summary = "List the judges' grades of a take")
  public Page<JudgementView> list(@RestPath String id) {
    return Page.whole(judgements.of(takes.require(id).id));
  }
}
