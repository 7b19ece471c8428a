package org.alankar.ingest.singing;

import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import org.alankar.ingest.access.RateLimit;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.takes.Takes;
import org.alankar.store.Singer;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Turns a singer's take away before its body is read: too often, too late or one too many. */
class Admission {
  static final String KEY_HEADER = "Idempotency-Key";

  /** Marks the route that takes a singer's upload. */
  @NameBinding
  @Retention(RetentionPolicy.RUNTIME)
  @interface Checked {}

  private final Entries entries;
  private final Takes takes;
  private final RateLimit rateLimit;
  private final SingingSettings settings;

  Admission(Entries entries, Takes takes, RateLimit rateLimit, SingingSettings settings) {
    this.entries = entries;
    this.takes = takes;
    this.rateLimit = rateLimit;
    this.settings = settings;
  }

  @Checked
  @ServerRequestFilter
  public void admit(ContainerRequestContext request) {
    Singer singer = entries.caller();
    rateLimit.count("uploads " + singer.id, settings.uploadsPerHour(), Duration.ofHours(1));
    takes.requireAcceptable(
        Entries.exercise(singer, request.getUriInfo().getPathParameters().getFirst("id")),
        singer,
        Fields.optionalName(KEY_HEADER, request.getHeaderString(KEY_HEADER)));
  }
}
