package org.alankar.ingest.auditions;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.alankar.analysis.Mode;
import org.alankar.analysis.Settings;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.marks.MarksFile;
import org.alankar.ingest.access.Access;
import org.alankar.ingest.access.Roles;
import org.alankar.ingest.auditions.Exercises.ReferenceFiles;
import org.alankar.ingest.http.Api;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Page;
import org.alankar.ingest.http.Refusal;
import org.alankar.ingest.http.Uploads;
import org.alankar.store.Exercise;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** The routes of exercises. */
@Path(Api.V1 + "/exercises")
@Tag(name = "Exercises")
@RolesAllowed({Roles.ADMINISTRATOR, Roles.ORGANISER})
public class ExerciseRoutes {
  private final Exercises exercises;
  private final Uploads uploads;
  private final Access access;

  ExerciseRoutes(Exercises exercises, Uploads uploads, Access access) {
    this.exercises = exercises;
    this.uploads = uploads;
    this.access = access;
  }

  @POST
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @ResponseStatus(201)
  @Operation(summary = "Create an exercise; takes may be sent while its reference is analysed")
  public ExerciseView create(@BeanParam ExerciseForm form) throws BadInputException, IOException {
    Fields.name("title", form.title);
    Mode mode = Fields.choice("mode", form.mode, Mode.class).orElse(Mode.IMITATION);
    Settings settings = form.applyTo(Settings.defaults(mode));
    if (mode == Mode.IMITATION && Uploads.isAbsent(form.reference)) {
      throw Refusal.badRequest(
          "The field reference is missing. Send it as a file part, or choose the mode sargam or"
              + " free.");
    }
    return exercises.create(form, settings, store(form, mode));
  }

  @POST
  @Path("/{id}/versions")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @ResponseStatus(201)
  @Operation(
      summary =
          "Add a version for another voice, from voice, reference, notes, ornaments and backing")
  public ExerciseView addVersion(@RestPath String id, @BeanParam ExerciseForm form)
      throws BadInputException, IOException {
    Exercise exercise = exercises.organised(id);
    String voice = Fields.name("voice", form.voice);
    Mode mode = Mode.valueOf(exercise.mode);
    if (mode == Mode.IMITATION && Uploads.isAbsent(form.reference)) {
      throw Refusal.badRequest("The field reference is missing. Send it as a file part.");
    }
    return exercises.addVersion(exercise.mainId(), voice, store(form, mode));
  }

  @PATCH
  @Path("/{id}")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Operation(summary = "Change an exercise; takes graded before keep their reports until a regrade")
  public ExerciseView revise(@RestPath String id, @BeanParam ExerciseForm form)
      throws BadInputException, IOException {
    Exercise exercise = exercises.organised(id);
    Mode mode = Mode.valueOf(exercise.mode);
    if (Fields.choice("mode", form.mode, Mode.class).orElse(mode) != mode
        || Fields.optionalName("audition", form.audition) != null) {
      throw Refusal.badRequest("An exercise keeps its mode and its audition. Create another.");
    }
    return exercises.revise(exercise, form, store(form, mode));
  }

  @GET
  @Operation(summary = "List the exercises of the caller's auditions, newest first")
  public Page<ExerciseView> list() {
    List<UUID> own = access.auditions().stream().map(audition -> audition.id).toList();
    return Page.whole(
        Exercise.<Exercise>list("auditionId in ?1 order by createdAt desc", own).stream()
            .map(ExerciseView::of)
            .toList());
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Show an exercise, and whether its reference is usable")
  public ExerciseView show(@RestPath String id) {
    return ExerciseView.of(exercises.organised(id));
  }

  private Exercises.Sent store(ExerciseForm form, Mode mode) throws IOException {
    return new Exercises.Sent(
        storeReference(form, mode),
        Uploads.isAbsent(form.backing) ? null : uploads.storeRecording("backing", form.backing));
  }

  private ReferenceFiles storeReference(ExerciseForm form, Mode mode) throws IOException {
    if (mode != Mode.IMITATION) {
      // A reference sent with these modes is not compared with, so it is not kept.
      return ReferenceFiles.NONE;
    }
    String notesKey = uploads.storeMarks("notes", form.notes, MarksFile::readNotes);
    String ornamentsKey = uploads.storeMarks("ornaments", form.ornaments, MarksFile::readOrnaments);
    return new ReferenceFiles(
        Uploads.isAbsent(form.reference)
            ? null
            : uploads.storeRecording("reference", form.reference),
        notesKey,
        ornamentsKey);
  }
}
