package org.alankar.ingest.http;

import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.alankar.pipeline.work.LimitSettings;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Turns a request away before its body is read: too large, too many at once, or no room on disk.
 */
@Singleton
class Gate {
  /** Runs after authentication (200) and authorisation (100). */
  private static final int PRIORITY = 50;

  private static final long MAX_PLAIN_BODY_BYTES = 1 << 20;
  private static final long BACKSTOP_BYTES = 256 << 20;
  private static final long WATCH_MILLIS = 100;
  private static final String ALLOWANCE = "alankar.allowance";
  private static final Pattern ARCHIVES = Pattern.compile(Api.V1 + "/exercises/[^/]+/archives");

  private final long maxTakeBytes;
  private final long maxArchiveBytes;
  private final long maxExtraBytes;
  private final Room room;
  private final RefusedUploads refused;

  Gate(
      LimitSettings limits,
      UploadSettings settings,
      RefusedUploads refused,
      @ConfigProperty(name = "quarkus.thread-pool.max-threads") int threads)
      throws IOException {
    this.refused = refused;
    maxTakeBytes = limits.takeSize().asLongValue();
    maxArchiveBytes = settings.archiveSize().asLongValue();
    // A reference may come with two marks files and some text.
    maxExtraBytes = 2 * limits.tableSize().asLongValue() + MAX_PLAIN_BODY_BYTES;
    File folder = Files.createDirectories(settings.folder()).toFile();
    room =
        new Room(
            settings.maxConcurrent(),
            threads,
            settings.minFreeSpace().asLongValue(),
            () -> freeBytesIn(folder));
  }

  void guard(@Observes Filters filters) {
    filters.register(this::admit, PRIORITY);
  }

  void explainUnknownAddresses(@Observes Router router) {
    router.errorHandler(404, request -> Refusals.ofStatus(404).answer(request));
  }

  private void admit(RoutingContext request) {
    String type = request.request().getHeader(HttpHeaders.CONTENT_TYPE);
    boolean isUpload = type != null && type.toLowerCase(Locale.ROOT).startsWith("multipart/");
    long length = declaredLength(request);
    long maxFileBytes =
        ARCHIVES.matcher(request.normalizedPath()).matches() ? maxArchiveBytes : maxTakeBytes;
    long limit = isUpload ? maxFileBytes + maxExtraBytes : MAX_PLAIN_BODY_BYTES;
    Refusal tooLarge =
        Refusal.tooLarge(isUpload ? "The file" : "The request", isUpload ? maxFileBytes : limit);
    if (isUpload) {
      request.addEndHandler(ended -> countIfDiskFull(request));
    }
    if (length > limit) {
      tooLarge.answer(request);
    } else if (isUpload) {
      admitUpload(request, length == 0 ? limit : length, new Allowance(limit, tooLarge));
    } else {
      // A body of unknown length is cut off as it passes this.
      request.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, limit).next();
    }
  }

  private void admitUpload(RoutingContext request, long bytes, Allowance allowance) {
    switch (room.claim(bytes)) {
      case DISK_FULL -> Refusal.diskFull().answer(request);
      case BUSY -> {
        refused.countBusy();
        new Refusal(429, "busy", "Too many uploads are under way. Send this again shortly.")
            .answer(request);
      }
      case GRANTED -> {
        AtomicLong held = new AtomicLong(bytes);
        request.addEndHandler(ended -> giveBack(held));
        if (request.response().closed()) {
          // The client left while its token was checked, and no end handler will hear of it.
          giveBack(held);
          return;
        }
        watch(request, allowance);
        request
            .put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, allowance.bytes() + BACKSTOP_BYTES)
            .next();
      }
    }
  }

  private void giveBack(AtomicLong held) {
    long bytes = held.getAndSet(-1);
    if (bytes >= 0) {
      room.release(bytes);
    }
  }

  /** A cleaner of temporary files may have removed the folder, which would read as a full disk. */
  private static long freeBytesIn(File folder) {
    return folder.mkdirs() || folder.isDirectory() ? folder.getUsableSpace() : 0;
  }

  /** The disk that fills may also be the blob store's or the database's, after this gate. */
  private void countIfDiskFull(RoutingContext request) {
    if (request.response().getStatusCode() == Refusal.diskFull().status()) {
      refused.countDiskFull();
    }
  }

  /** The refusal of an upload of unknown length that has by now passed its limit. */
  static Optional<Refusal> overrunOf(RoutingContext request) {
    return Optional.ofNullable(request.<Allowance>get(ALLOWANCE))
        .filter(allowance -> request.request().bytesRead() > allowance.bytes())
        .map(Allowance::refusal);
  }

  /** Quarkus's own cut-off names no limit, so it serves only as a backstop to this. */
  private static void watch(RoutingContext request, Allowance allowance) {
    if (declaredLength(request) == 0) {
      request.put(ALLOWANCE, allowance);
      long timer =
          request
              .vertx()
              .setPeriodic(
                  WATCH_MILLIS,
                  id -> overrunOf(request).ifPresent(refusal -> refusal.answer(request)));
      request.addEndHandler(ended -> request.vertx().cancelTimer(timer));
    }
  }

  private record Allowance(long bytes, Refusal refusal) {}

  private static long declaredLength(RoutingContext request) {
    String length = request.request().getHeader(HttpHeaders.CONTENT_LENGTH);
    try {
      return length == null ? 0 : Long.parseLong(length.strip());
    } catch (NumberFormatException e) {
      return Long.MAX_VALUE;
    }
  }
}
