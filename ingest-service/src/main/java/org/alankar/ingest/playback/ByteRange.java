package org.alankar.ingest.playback;

import jakarta.ws.rs.core.Response;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The part of a recording that a request's Range header asks for (RFC 9110, 14). */
public record ByteRange(int from, int to, int size, boolean partial) {
  private static final Pattern ONE_RANGE = Pattern.compile("(?i)bytes=(\\d*)-(\\d*)");
  private static final BigInteger FAR = BigInteger.valueOf(Integer.MAX_VALUE - 1);

  /** Answers with what was asked of a recording that is in memory. */
  public static Response answer(@Nullable String header, String type, byte[] content) {
    ByteRange range = of(header, content.length);
    return range.answer(type, Arrays.copyOfRange(content, range.from, range.to));
  }

  /** A header that is malformed, or asks for several ranges, is passed over, as the RFC allows. */
  static ByteRange of(@Nullable String header, int size) {
    ByteRange whole = new ByteRange(0, size, size, false);
    Matcher asked = ONE_RANGE.matcher(header == null ? "" : header.strip());
    if (!asked.matches() || (asked.group(1) + asked.group(2)).isEmpty()) {
      return whole;
    }
    if (asked.group(1).isEmpty()) {
      return new ByteRange(Math.max(0, size - number(asked.group(2))), size, size, true);
    }
    int first = number(asked.group(1));
    int last = asked.group(2).isEmpty() ? FAR.intValue() : number(asked.group(2));
    return last < first
        ? whole
        : new ByteRange(Math.min(first, size), Math.min(last + 1, size), size, true);
  }

  int length() {
    return to - from;
  }

  Response answer(String type, byte[] part) {
    if (partial && length() == 0) {
      return Response.status(416).header("Content-Range", "bytes */" + size).build();
    }
    return Response.status(partial ? 206 : 200)
        .type(type)
        .header("Accept-Ranges", "bytes")
        .header("Content-Range", partial ? "bytes " + from + "-" + (to - 1) + "/" + size : null)
        .entity(part)
        .build();
  }

  /** A player asks for "all the rest" and goes on asking, so it can be given a little at a time. */
  ByteRange atMost(int bytes) {
    return partial && length() > bytes ? new ByteRange(from, from + bytes, size, true) : this;
  }

  private static int number(String digits) {
    return new BigInteger(digits).min(FAR).intValue();
  }
}
