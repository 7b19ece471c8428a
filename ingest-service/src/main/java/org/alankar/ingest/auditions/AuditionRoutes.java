package org.alankar.ingest.auditions;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.UUID;
import org.alankar.ingest.access.Roles;
import org.alankar.ingest.http.Api;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Page;
import org.alankar.ingest.jobs.Regrades;
import org.alankar.store.Audition;
import org.alankar.store.Exercise;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The routes of auditions. */
@Path(Api.V1 + "/auditions")
@Tag(name = "Auditions")
@RolesAllowed(Roles.ADMINISTRATOR)
public class AuditionRoutes {
  private final Auditions auditions;
  private final Regrades regrades;

  AuditionRoutes(Auditions auditions, Regrades regrades) {
    this.auditions = auditions;
    this.regrades = regrades;
  }

  /** What makes an audition. */
  public record NewAudition(@Nullable String title) {}

  /** An audition as the API shows it. */
  public record AuditionView(UUID id, String title, Instant createdAt) {
    static AuditionView of(Audition audition) {
      return new AuditionView(audition.id, audition.title, audition.createdAt);
    }
  }

  /** How many takes will be graded again. */
  public record Regrading(int takes) {}

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Transactional
  @Operation(summary = "Create an audition")
  public AuditionView create(@Nullable NewAudition body) {
    return AuditionView.of(
        auditions.create(Fields.name("title", body == null ? null : body.title())));
  }

  @GET
  @Operation(summary = "List the auditions, newest first")
  public Page<AuditionView> list() {
    return Page.whole(
        Audition.<Audition>list("order by createdAt desc").stream().map(AuditionView::of).toList());
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Show an audition")
  public AuditionView show(@RestPath String id) {
    return AuditionView.of(auditions.require(id));
  }

  @GET
  @Path("/{id}/exercises")
  @Operation(summary = "List an audition's exercises")
  public Page<ExerciseView> exercises(@RestPath String id) {
    return Page.whole(
        Exercise.<Exercise>list("auditionId = ?1 order by createdAt", auditions.require(id).id)
            .stream()
            .map(ExerciseView::of)
            .toList());
  }

  @POST
  @Path("/{id}/regrade")
  @ResponseStatus(202)
  @Operation(summary = "Grade every take again, with the settings and models now in force")
  public Regrading regrade(@RestPath String id) {
    return new Regrading(regrades.regrade(auditions.require(id).id));
  }
}
