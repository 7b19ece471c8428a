package org.alankar.ingest.viewing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.alankar.ingest.access.Roles;
import org.alankar.ingest.auditions.Exercises;
import org.alankar.ingest.judging.Judgements;
import org.alankar.ingest.judging.Judgements.JudgementView;
import org.alankar.ingest.takes.TakeView;
import org.alankar.ingest.takes.Takes;
import org.alankar.store.Audition;
import org.alankar.store.Exercise;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** The organiser's pages of a take and of a reference. */
@Path("/")
@Tag(name = "Pages")
@Blocking
@Produces(MediaType.TEXT_HTML)
@RolesAllowed({Roles.ADMINISTRATOR, Roles.ORGANISER})
public class ViewPages {
  private final Takes takes;
  private final Exercises exercises;
  private final Judgements judgements;

  ViewPages(Takes takes, Exercises exercises, Judgements judgements) {
    this.takes = takes;
    this.exercises = exercises;
    this.judgements = judgements;
  }

  @CheckedTemplate(basePath = "viewing")
  static class Templates {
    static native TemplateInstance take(
        Audition audition, Exercise exercise, TakeView take, List<JudgementView> judgements);

    static native TemplateInstance reference(Audition audition, Exercise exercise);

    private Templates() {}
  }

  @GET
  @Path("/takes/{id}")
  public TemplateInstance takePage(@RestPath String id) {
    TakeView take = takes.view(takes.organised(id).id);
    Exercise exercise = Exercise.findById(take.exerciseId());
    return Templates.take(
        Audition.findById(exercise.auditionId), exercise, take, judgements.of(take.id()));
  }

  @GET
  @Path("/exercises/{id}/reference")
  public TemplateInstance referencePage(@RestPath String id) {
    Exercise exercise = exercises.organised(id);
    return Templates.reference(Audition.findById(exercise.auditionId), exercise);
  }
}
