package org.alankar.ingest.judging;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import java.util.UUID;
import org.alankar.ingest.access.Access;
import org.alankar.ingest.access.Roles;
import org.alankar.ingest.http.Api;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Page;
import org.alankar.ingest.http.Refusal;
import org.alankar.ingest.judging.Judgements.JudgementView;
import org.alankar.ingest.takes.Takes;
import org.alankar.store.Take;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The routes of a take's judges' grades. */
@Path(Api.V1 + "/takes/{id}/judgements")
@Tag(name = "Judging")
@RolesAllowed({Roles.ADMINISTRATOR, Roles.ORGANISER, Roles.JUDGE})
public class JudgementRoutes {
  private final Takes takes;
  private final Judgements judgements;
  private final Access access;

  JudgementRoutes(Takes takes, Judgements judgements, Access access) {
    this.takes = takes;
    this.judgements = judgements;
    this.access = access;
  }

  /**
   * One judge's grade, from 1 to 4.
   *
   * @param judge the caller, unless an organiser enters a grade that someone else gave
   */
  public record NewJudgement(
      @Nullable String judge, @Nullable Double grade, @Nullable String comment) {}

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Record a judge's grade, in place of that judge's earlier one")
  public Page<JudgementView> give(@RestPath String id, @Nullable NewJudgement body) {
    Take take = takes.require(id);
    UUID auditionId = takes.auditionOf(take);
    access.requireJudge(auditionId);
    NewJudgement given = Fields.body(body);
    String caller = access.caller().name();
    String judge = Objects.requireNonNullElse(Fields.optionalName("judge", given.judge()), caller);
    if (!judge.equals(caller) && !access.mayOrganise(auditionId)) {
      throw Refusal.forbidden("A judge grades in their own name. Leave the field judge out.");
    }
    judgements.give(
        auditionId, take.id, judge, given.grade(), Fields.text("comment", given.comment()));
    return visible(take, auditionId);
  }

  @GET
  @Operation(summary = "List the judges' grades of a take; a judge sees only their own")
  public Page<JudgementView> list(@RestPath String id) {
    Take take = takes.require(id);
    UUID auditionId = takes.auditionOf(take);
    access.requireJudge(auditionId);
    return visible(take, auditionId);
  }

  private Page<JudgementView> visible(Take take, UUID auditionId) {
    boolean seesAll = access.mayOrganise(auditionId);
    return Page.whole(
        judgements.of(take.id).stream()
            .filter(given -> seesAll || given.judge().equals(access.caller().name()))
            .toList());
  }
}
