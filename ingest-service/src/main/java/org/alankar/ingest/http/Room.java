package org.alankar.ingest.http;

import java.util.function.LongSupplier;

/**
 * Shares out the threads and the disk among uploads under way. Each is promised its whole length
 * before it starts, because the reader of forms does not notice a write that a full disk cut short.
 */
final class Room {
  /** Left for pages, the API, the workers' news and the watchdog. */
  private static final int SPARE_THREADS = 64;

  private final int maxUploads;
  private final long minFreeBytes;
  private final LongSupplier freeBytes;
  private int uploads;
  private long promisedBytes;

  /** Whether an upload may start. */
  enum Answer {
    GRANTED,
    BUSY,
    DISK_FULL
  }

  Room(int maxUploads, int threads, long minFreeBytes, LongSupplier freeBytes) {
    if (maxUploads > threads - SPARE_THREADS) {
      throw new IllegalStateException(
          "Each upload holds a thread. Lower ALANKAR_UPLOADS_MAX_CONCURRENT, or set"
              + " QUARKUS_THREAD_POOL_MAX_THREADS to "
              + ((long) maxUploads + SPARE_THREADS)
              + " or more.");
    }
    this.maxUploads = maxUploads;
    this.minFreeBytes = minFreeBytes;
    this.freeBytes = freeBytes;
  }

  /** What is granted must be given back with {@link #release}. */
  synchronized Answer claim(long bytes) {
    long spareBytes = freeBytes.getAsLong() - minFreeBytes - bytes;
    if (spareBytes < 0) {
      return Answer.DISK_FULL;
    }
    if (uploads >= maxUploads || spareBytes < promisedBytes) {
      return Answer.BUSY;
    }
    uploads++;
    promisedBytes += bytes;
    return Answer.GRANTED;
  }

  synchronized void release(long bytes) {
    uploads--;
    promisedBytes -= bytes;
  }
}
