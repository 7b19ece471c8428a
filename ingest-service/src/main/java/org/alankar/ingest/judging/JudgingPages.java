package org.alankar.ingest.judging;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.alankar.ingest.access.Access;
import org.alankar.ingest.access.Roles;
import org.alankar.ingest.auditions.Auditions;
import org.alankar.store.Audition;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** The judge's review page, and the organiser's page of agreement. */
@Path("/")
@Tag(name = "Pages")
@Blocking
@Produces(MediaType.TEXT_HTML)
public class JudgingPages {
  private final Auditions auditions;
  private final Access access;

  JudgingPages(Auditions auditions, Access access) {
    this.auditions = auditions;
    this.access = access;
  }

  @CheckedTemplate(basePath = "judging")
  static class Templates {
    static native TemplateInstance review(Audition audition);

    static native TemplateInstance agreement(Audition audition, JuryAgreement agreement);

    private Templates() {}
  }

  @GET
  @Path("/auditions/{id}/review")
  @RolesAllowed({Roles.ADMINISTRATOR, Roles.ORGANISER, Roles.JUDGE})
  public TemplateInstance reviewPage(@RestPath String id) {
    Audition audition = auditions.require(id);
    access.requireJudge(audition.id);
    return Templates.review(audition);
  }

  @GET
  @Path("/auditions/{id}/agreement")
  @RolesAllowed({Roles.ADMINISTRATOR, Roles.ORGANISER})
  public TemplateInstance agreementPage(@RestPath String id) {
    Audition audition = auditions.organised(id);
    return Templates.agreement(audition, JuryAgreement.of(audition.id));
  }
}
