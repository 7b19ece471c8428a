package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** OpenID Connect, on a second ingest service: which also shows that the two share sessions. */
class SingleSignOnIT {
  private static final String HOST = "audition.example";
  private static final String PUBLIC = "https://" + HOST;

  private final Server first = TestSystem.shared().server;

  @Test
  void theProviderSaysWhoSomeoneIsAndOurAccountSaysWhatTheyMayDo() throws Exception {
    String email = UUID.randomUUID() + "@example.org";
    first.api().postJson("/accounts", Map.of("name", email, "role", "judge"));
    try (Issuer issuer = new Issuer();
        SecondIngest second = behindAProxy(issuer)) {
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
      Backstage.run(
          "update account set oidc_subject = 'https://former.example ' || name where name = ?",
          email);
      issuer.vouchFor("one at the new provider", email, true);
      assertThat(signIn(second.server)).isPresent();

      issuer.signWithAnUnpublishedKey();
      assertThat(signIn(second.server)).isEmpty();

      assertOnlyATokenSignsInFromAnAddressThatIsHeldUp(second.server);
    }
  }

  @Tag("slow")
  @Test
  void aSignInBegunAtOneProcessIsFinishedAtAnother() throws Exception {
    String email = UUID.randomUUID() + "@example.org";
    first.api().postJson("/accounts", Map.of("name", email, "role", "judge"));
    try (Issuer issuer = new Issuer()) {
      issuer.vouchFor(email, email, true);
      HttpResponse<String> begun;
      try (SecondIngest one = behindAProxy(issuer)) {
        begun = get(one.server, "/sign-in/oidc", "");
      }
      Map<String, String> cookies = new HashMap<>();
      keepCookies(begun, cookies);
      try (SecondIngest another = behindAProxy(issuer)) {
        assertThat(follow(another.server, begun.headers().firstValue("Location"), cookies))
            .isPresent();
      }
    }
  }

  /** With a client secret as short as some providers make them, and no password allowed. */
  private static SecondIngest behindAProxy(Issuer issuer) throws IOException {
    return new SecondIngest(
        Map.of(
            "ALANKAR_PUBLIC_URL", PUBLIC + "/",
            "QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING", "true",
            "QUARKUS_HTTP_PROXY_ENABLE_FORWARDED_HOST", "true",
            "QUARKUS_HTTP_PROXY_TRUSTED_PROXIES", Ports.LOOPBACK,
            "ALANKAR_ACCESS_ATTEMPTS_PER_ADDRESS", "0",
            "ALANKAR_OIDC_ENABLED", "true",
            "ALANKAR_OIDC_ISSUER", issuer.address(),
            "ALANKAR_OIDC_CLIENT_SECRET", "twenty characters ok"));
  }

  /** From a browser that sends only Origin, through a proxy that changes Host. */
  private void assertOnlyATokenSignsInFromAnAddressThatIsHeldUp(Server server) throws Exception {
    HttpRequest.Builder form =
        HttpRequest.newBuilder(server.address().resolve("/sign-in"))
            .header("Origin", PUBLIC)
            .header("Content-Type", "application/x-www-form-urlencoded");
    String token = Staff.hire(first, "judge", "").token();

    assertThat(
            server.api().send(form.POST(BodyPublishers.ofString("name=a&password=b"))).statusCode())
        .isEqualTo(429);
    assertThat(server.api().send(form.POST(BodyPublishers.ofString("token=" + token))).statusCode())
        .isEqualTo(303);
  }

  private static Optional<String> signIn(Server server) throws Exception {
    return follow(server, Optional.of("/sign-in/oidc"), new HashMap<>());
  }

  /** Follows the redirects as a browser would, and gives the session's cookie if one is set. */
  private static Optional<String> follow(
      Server server, Optional<String> start, Map<String, String> cookies) throws Exception {
    Optional<String> next = start;
    for (int hops = 0;
        hops < 6 && next.isPresent() && !cookies.containsKey("alankar_session");
        hops++) {
      assertThat(next.get())
          .as("the address behind the proxy")
          .doesNotStartWith(server.address() + "/");
      HttpResponse<String> answer = get(server, next.get(), String.join("; ", cookies.values()));
      assertThat(answer.statusCode()).as(answer.body()).isLessThan(500);
      keepCookies(answer, cookies);
      next = answer.headers().firstValue("Location");
    }
    return Optional.ofNullable(cookies.get("alankar_session"));
  }

  private static void keepCookies(HttpResponse<String> answer, Map<String, String> cookies) {
    for (String cookie : answer.headers().allValues("Set-Cookie")) {
      if (cookie.startsWith("alankar_session")) {
        assertThat(cookie).as("behind an https address").contains("Secure");
      }
      cookies.put(cookie.split("=", 2)[0], cookie.split(";", 2)[0]);
    }
    cookies.values().removeIf(cookie -> cookie.indexOf('=') == cookie.length() - 1);
  }

  /** Plays the proxy that ends TLS: what is for the public address goes to this process. */
  private static HttpResponse<String> get(Server server, String address, String cookies)
      throws Exception {
    URI target =
        server
            .address()
            .resolve(address.startsWith(PUBLIC) ? address.substring(PUBLIC.length()) : address);
    assertThat(target.getHost()).isEqualTo(Ports.LOOPBACK);
    return server
        .api()
        .send(
            HttpRequest.newBuilder(target)
                .header("X-Forwarded-Proto", "https")
                .header("X-Forwarded-Host", HOST)
                .header("Cookie", cookies));
  }
}
