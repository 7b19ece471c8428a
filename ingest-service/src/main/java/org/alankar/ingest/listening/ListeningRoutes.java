package org.alankar.ingest.listening;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.alankar.ingest.access.Access;
import org.alankar.ingest.access.Roles;
import org.alankar.ingest.auditions.Auditions;
import org.alankar.ingest.auditions.Exercises;
import org.alankar.ingest.http.Api;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Page;
import org.alankar.ingest.listening.ListeningTests.ListedTest;
import org.alankar.ingest.listening.ListeningTests.NewListeningTest;
import org.alankar.ingest.playback.ByteRange;
import org.alankar.store.ListeningTest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The routes of listening tests. */
@Path(Api.V1 + "/listening-tests")
@Tag(name = "Judging")
@RolesAllowed({Roles.ADMINISTRATOR, Roles.ORGANISER, Roles.JUDGE})
public class ListeningRoutes {
  private final Auditions auditions;
  private final Exercises exercises;
  private final Access access;
  private final ListeningTests tests;
  private final Sheets sheets;

  ListeningRoutes(
      Auditions auditions,
      Exercises exercises,
      Access access,
      ListeningTests tests,
      Sheets sheets) {
    this.auditions = auditions;
    this.exercises = exercises;
    this.access = access;
    this.tests = tests;
    this.sheets = sheets;
  }

  /** An answer for each clip. */
  public record Answers(@Nullable List<Sheets.@Nullable Answer> answers) {}

  @POST
  @RolesAllowed({Roles.ADMINISTRATOR, Roles.ORGANISER})
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Operation(summary = "Set a listening test on one ornament, with singers from worst to best")
  public ListedTest setTest(@Nullable NewListeningTest body) {
    NewListeningTest wanted = Fields.body(body);
    return tests.set(exercises.organised(Fields.name("exercise", wanted.exercise())), wanted);
  }

  @GET
  @Operation(summary = "List an audition's listening tests")
  public Page<ListedTest> listTests(
      @RestQuery @Parameter(description = "An audition's id", required = true)
          @Nullable String audition) {
    UUID id = auditions.require(Fields.name("audition", audition)).id;
    access.requireJudge(id);
    return Page.whole(tests.of(id));
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "A test's clips without names, with the caller's own answers")
  public Sheets.Sheet sheet(@RestPath String id) {
    return sheets.of(tests.judged(id), access.caller().name());
  }

  @PUT
  @Path("/{id}/answers")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Rank and rate every clip, in place of the caller's earlier answers")
  public Sheets.Sheet answer(@RestPath String id, @Nullable Answers body) {
    ListeningTest test = tests.judged(id);
    String judge = access.caller().name();
    sheets.answer(test, judge, Objects.requireNonNullElse(Fields.body(body).answers(), List.of()));
    return sheets.of(test, judge);
  }

  @GET
  @Path("/{id}/tones/{clip}")
  @Operation(
      summary = "A clip's contour as a tone, in WAV; the clip named reference is the model's")
  public Response tone(
      @RestPath String id, @RestPath String clip, @RestHeader("Range") @Nullable String range) {
    return ByteRange.answer(range, "audio/wav", sheets.tone(tests.judged(id), clip));
  }

  @GET
  @Path("/{id}/results")
  @RolesAllowed({Roles.ADMINISTRATOR, Roles.ORGANISER})
  @Operation(
      summary = "Every judge's answers, and their agreement with each other and with Alankar")
  public ListeningResults results(@RestPath String id) {
    return ListeningResults.of(tests.organised(id));
  }

  @DELETE
  @Path("/{id}")
  @RolesAllowed({Roles.ADMINISTRATOR, Roles.ORGANISER})
  @Operation(summary = "Delete a listening test with its answers")
  public void deleteTest(@RestPath String id) {
    tests.delete(tests.organised(id));
  }
}
