package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** OpenID Connect, on a second ingest service: which also shows that the two share sessions. */
class SingleSignOnIT {
  private final Server first = TestSystem.shared().server;

  @Test
  void theProviderSaysWhoSomeoneIsAndOurAccountSaysWhatTheyMayDo() throws Exception {
    String email = UUID.randomUUID() + "@example.org";
    first.api().postJson("/accounts", Map.of("name", email, "role", "judge"));
    try (Issuer issuer = new Issuer();
        SecondIngest second =
            new SecondIngest(
                Map.of(
                    "ALANKAR_PUBLIC_URL",
                    "https://audition.example/",
                    "ALANKAR_OIDC_ENABLED",
                    "true",
                    "ALANKAR_OIDC_ISSUER",
                    issuer.address(),
                    "ALANKAR_OIDC_CLIENT_SECRET",
                    UUID.randomUUID().toString()))) {
      assertThat(get(first, "/sign-in", "").body()).doesNotContain("single sign-on");
      assertThat(get(second.server, "/sign-in", "").body()).contains("single sign-on");
      assertThat(get(second.server, "/api/v1/me", "").body()).contains("unauthenticated");
      assertThat(second.server.api().get("/me").path("name").asText()).isEqualTo("admin");

      issuer.vouchFor("one", email, false);
      assertThat(signIn(second.server)).isEmpty();

      issuer.vouchFor("one", email, true);
      String cookie = signIn(second.server).orElseThrow();
      assertThat(get(first, "/api/v1/me", cookie).body()).contains(email, "\"judge\"");
      assertThat(get(second.server, "/api/v1/accounts", cookie).statusCode()).isEqualTo(403);

      issuer.vouchFor("another with the same address", email, true);
      assertThat(signIn(second.server)).isEmpty();
      issuer.vouchFor("one", "changed@example.org", true);
      assertThat(signIn(second.server)).isPresent();
      issuer.signWithAnUnpublishedKey();
      assertThat(signIn(second.server)).isEmpty();
    }
  }

  /** Follows the redirects as a browser would, and gives the session's cookie if one is set. */
  private static Optional<String> signIn(Server server) throws Exception {
    Map<String, String> cookies = new HashMap<>();
    Optional<URI> next = Optional.of(server.address().resolve("/sign-in/oidc"));
    for (int hops = 0;
        hops < 6 && next.isPresent() && !cookies.containsKey("alankar_session");
        hops++) {
      HttpResponse<String> answer =
          get(server, next.get().toString(), String.join("; ", cookies.values()));
      assertThat(answer.statusCode()).as(answer.body()).isLessThan(500);
      for (String cookie : answer.headers().allValues("Set-Cookie")) {
        if (cookie.startsWith("alankar_session")) {
          assertThat(cookie).as("behind an https address").contains("Secure");
        }
        cookies.put(cookie.split("=", 2)[0], cookie.split(";", 2)[0]);
      }
      cookies.values().removeIf(cookie -> cookie.indexOf('=') == cookie.length() - 1);
      next = answer.headers().firstValue("Location").map(server.address()::resolve);
    }
    return Optional.ofNullable(cookies.get("alankar_session"));
  }

  private static HttpResponse<String> get(Server server, String address, String cookies)
      throws Exception {
    return server
        .api()
        .send(HttpRequest.newBuilder(server.address().resolve(address)).header("Cookie", cookies));
  }
}
