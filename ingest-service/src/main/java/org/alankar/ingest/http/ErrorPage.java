package org.alankar.ingest.http;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;

/** A refusal as a person sees it. */
final class ErrorPage {
  private ErrorPage() {}

  @CheckedTemplate(basePath = "")
  static class Templates {
    static native TemplateInstance error(int status, String heading, String detail);

    private Templates() {}
  }

  /** Whether a browser is on its way to a page. The API answers with JSON whoever asks. */
  static boolean isWantedBy(RoutingContext request) {
    return !request.request().path().startsWith("/api/")
        && Objects.toString(request.request().getHeader("Accept")).contains(MediaType.TEXT_HTML);
  }

  static String signInAddress(RoutingContext request) {
    String wanted = request.request().uri();
    return wanted.equals("/") ? "/sign-in" : "/sign-in?next=" + Show.query(wanted);
  }

  static String of(Refusal refusal) {
    String heading =
        switch (refusal.status()) {
          case 403 -> "This page is not open to you";
          case 404 -> "Nothing is here";
          case 429 -> "Please wait a little";
          default -> refusal.status() < 500 ? "That did not work" : "Something went wrong";
        };
    return Templates.error(refusal.status(), heading, refusal.detail()).render();
  }
}
