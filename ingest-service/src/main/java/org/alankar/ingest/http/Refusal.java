package org.alankar.ingest.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.Map;

/** A request that is not carried out. It is answered as {@code application/problem+json}. */
public final class Refusal extends RuntimeException {
  public static final String MEDIA_TYPE = "application/problem+json";

  private static final long serialVersionUID = 1;
  private static final String RETRY_AFTER_SECONDS = "5";
  private static final long LINGER_MILLIS = 5000;

  private final int status;
  private final String code;

  /**
   * Makes a refusal.
   *
   * @param code a stable snake_case name for programs
   * @param detail the cause, and what to do about it
   */
  public Refusal(int status, String code, String detail) {
    super(detail, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    this.status = status;
    this.code = code;
  }

  public static Refusal badRequest(String detail) {
    return new Refusal(400, "bad_request", detail);
  }

  public static Refusal notFound(String what) {
    return new Refusal(404, "not_found", "There is no such " + what + ".");
  }

  public static Refusal conflict(String code, String detail) {
    return new Refusal(409, code, detail);
  }

  public static Refusal tooLarge(String what, long limitBytes) {
    String limit = limitBytes % (1 << 20) == 0 ? (limitBytes >> 20) + " MB" : limitBytes + " bytes";
    return new Refusal(413, "too_large", what + " is larger than the limit of " + limit + ".");
  }

  public static Refusal unavailable(String what) {
    return new Refusal(503, "unavailable", what + " cannot be reached. Try again shortly.");
  }

  public static Refusal diskFull() {
    return new Refusal(507, "disk_full", "The server's disk is full. Send this again later.");
  }

  public static Refusal unauthenticated() {
    return new Refusal(
        401, "unauthenticated", "Send a valid API token as \"Authorization: Bearer TOKEN\".");
  }

  public int status() {
    return status;
  }

  public Response toResponse() {
    Response.ResponseBuilder response = Response.status(status).entity(body());
    headers().forEach(response::header);
    return response.build();
  }

  /**
   * Answers before the request's body has been read. The rest is passed over for a moment, because
   * many clients read no answer until they have sent it all, and then the connection is closed.
   */
  public void answer(RoutingContext request) {
    HttpServerResponse response = request.response();
    if (response.headWritten()) {
      return;
    }
    response.setStatusCode(status).headers().setAll(headers());
    var unused = response.end(body());
    if (!request.request().isEnded()) {
      long timer = request.vertx().setTimer(LINGER_MILLIS, id -> close(request));
      request.request().endHandler(end -> request.vertx().cancelTimer(timer)).resume();
    }
  }

  private static void close(RoutingContext request) {
    var unused = request.request().connection().close();
  }

  private Map<String, String> headers() {
    Map<String, String> headers = new HashMap<>(Map.of(HttpHeaders.CONTENT_TYPE, MEDIA_TYPE));
    if (status == 401) {
      headers.put(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    } else if (status == 429 || status == 503) {
      headers.put(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS);
    }
    return headers;
  }

  private String body() {
    return new JsonObject()
        .put("title", HttpResponseStatus.valueOf(status).reasonPhrase())
        .put("status", status)
        .put("code", code)
        .put("detail", getMessage())
        .encode();
  }
}
