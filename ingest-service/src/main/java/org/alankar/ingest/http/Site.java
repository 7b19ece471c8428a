package org.alankar.ingest.http;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.alankar.store.Audition;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The address at which people reach this server, for the links that are handed to them. */
@Singleton
public class Site {
  private final Optional<String> publicUrl;
  private final RoutingContext request;

  Site(
      @ConfigProperty(name = "alankar.public-url") Optional<String> publicUrl,
      RoutingContext request) {
    this.publicUrl = publicUrl.map(url -> url.strip().replaceFirst("/+$", ""));
    this.request = request;
  }

  /** With no slash at the end. Without the setting, it is the one that this request was sent to. */
  public String address() {
    return publicUrl.orElseGet(
        () -> request.request().scheme() + "://" + request.request().authority());
  }

  /** A singer's link is this and their secret. */
  public String singerLinkStart() {
    return address() + "/sing/";
  }

  public String entryLink(Audition audition) {
    return address() + "/enter/" + audition.entryToken;
  }
}
