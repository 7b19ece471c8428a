package org.alankar.ingest.access;

import io.vertx.core.http.HttpServerRequest;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Set;
import org.alankar.ingest.http.Refusal;
import org.alankar.store.Secrets;

/** Guards against cross-site request forgery. */
final class Forgery {
  private static final String HEADER = "X-CSRF-Token";
  private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

  private Forgery() {}

  /**
   * What our pages send back in the header. It follows from the cookie, which no script can read.
   */
  static String tokenOf(String session) {
    return Secrets.hash("csrf " + session);
  }

  static boolean isRuledOut(HttpServerRequest request, String session) {
    return SAFE_METHODS.contains(request.method().name())
        || MessageDigest.isEqual(
            tokenOf(session).getBytes(StandardCharsets.UTF_8),
            Objects.toString(request.getHeader(HEADER), "").getBytes(StandardCharsets.UTF_8));
  }

  /**
   * For signing in, when there is no session yet: browsers say where a form was sent from. A proxy
   * may have changed the Host header, so the public address counts too.
   */
  static void requireOwnPage(HttpServerRequest request, String publicAddress) {
    String site = request.getHeader("Sec-Fetch-Site");
    String origin = request.getHeader("Origin");
    boolean own =
        site == null
            ? origin == null
                || origin.equalsIgnoreCase(publicAddress)
                || origin.endsWith("://" + request.getHeader("Host"))
            : site.equals("same-origin");
    if (!own) {
      throw refusal();
    }
  }

  static Refusal refusal() {
    return new Refusal(
        403,
        "csrf",
        "This request did not come from a current page. Reload the page and try again.");
  }
}
