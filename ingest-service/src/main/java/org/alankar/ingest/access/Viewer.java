package org.alankar.ingest.access;

import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;

/** What the layout needs to know of whoever is signed in. */
@Named("viewer")
@RequestScoped
public class Viewer {
  private final Access access;
  private final RoutingContext request;

  Viewer(Access access, RoutingContext request) {
    this.access = access;
    this.request = request;
  }

  public String name() {
    return access.caller().name();
  }

  public boolean administers() {
    return access.caller().is(Roles.ADMINISTRATOR);
  }

  public boolean organises() {
    return administers() || access.caller().is(Roles.ORGANISER);
  }

  public boolean judges() {
    return organises() || access.caller().is(Roles.JUDGE);
  }

  public boolean operates() {
    return administers() || access.caller().is(Roles.OPERATOR);
  }

  public String csrfToken() {
    Cookie cookie = request.request().getCookie(Sessions.COOKIE);
    return cookie == null ? "" : Forgery.tokenOf(cookie.getValue());
  }

  /** The value of aria-current for a link to this path. */
  public String current(String path) {
    return request.normalizedPath().equals(path) ? "page" : "false";
  }
}
