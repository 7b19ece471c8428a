package org.alankar.pipeline.messages;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.alankar.analysis.json.Json;

/**
 * The format of messages and of analysed blobs: {@code {"version": 1, "body": ...}} as JSON,
 * gzipped once it is large. Fields that a later release adds are passed over, so that two releases
 * can run side by side; a change that would be misread raises the version instead.
 */
public final class Documents {
  public static final int VERSION = 1;

  private static final int GZIP_ABOVE_BYTES = 32 << 10;
  private static final int MAX_UNPACKED_BYTES = 128 << 20;
  private static final ObjectMapper MAPPER = mapper();

  private Documents() {}

  public static byte[] write(Object body) {
    try {
      ByteArrayOutputStream json = new ByteArrayOutputStream();
      try (JsonGenerator out = MAPPER.createGenerator(json)) {
        out.writeStartObject();
        out.writeNumberField("version", VERSION);
        out.writePOJOField("body", body);
        out.writeEndObject();
      }
      return json.size() > GZIP_ABOVE_BYTES ? gzip(json) : json.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Throws {@link UnreadableException} for anything but a document of this type. */
  public static <T> T read(byte[] document, Class<T> type) {
    try (JsonParser in = MAPPER.createParser(unpacked(document))) {
      if (in.nextToken() != JsonToken.START_OBJECT || !"version".equals(in.nextFieldName())) {
        throw new UnreadableException("It does not start with a version.");
      }
      int version = in.nextIntValue(0);
      if (version != VERSION) {
        throw new UnreadableException(
            "It is of version " + version + ", and this release reads version " + VERSION + ".");
      }
      if (!"body".equals(in.nextFieldName()) || in.nextToken() != JsonToken.START_OBJECT) {
        throw new UnreadableException("It has no body.");
      }
      return MAPPER.readValue(in, type);
    } catch (IOException e) {
      throw new UnreadableException("It is damaged: " + e.getMessage(), e);
    }
  }

  private static byte[] gzip(ByteArrayOutputStream json) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new QuickGzip(packed)) {
      json.writeTo(out);
    }
    return packed.toByteArray();
  }

  private static InputStream unpacked(byte[] document) throws IOException {
    InputStream bytes = new ByteArrayInputStream(document);
    boolean gzipped = document.length > 1 && document[0] == 0x1f && document[1] == (byte) 0x8b;
    return gzipped ? new GZIPInputStream(bytes, 8192) : bytes;
  }

  private static ObjectMapper mapper() {
    ObjectMapper mapper =
        Json.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();
    mapper
        .getFactory()
        .setStreamReadConstraints(
            StreamReadConstraints.builder()
                .maxDocumentLength(MAX_UNPACKED_BYTES)
                .maxStringLength(MAX_UNPACKED_BYTES)
                .build());
    return mapper;
  }

  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(ByteArrayOutputStream packed) throws IOException {
      super(packed, 8192);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
