package org.alankar.cli.server;

import java.io.FileNotFoundException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A {@code multipart/form-data} body. Files are streamed, and their own names are not sent. */
public final class Form {
  private final String boundary = UUID.randomUUID().toString();
  private final List<BodyPublisher> pieces = new ArrayList<>();

  public Form text(String field, String value) {
    return part("name=\"" + field + "\"", BodyPublishers.ofString(value));
  }

  public Form file(String field, Path file) throws FileNotFoundException {
    return filePart(field, BodyPublishers.ofFile(file));
  }

  public Form file(String field, byte[] content) {
    return filePart(field, BodyPublishers.ofByteArray(content));
  }

  String contentType() {
    return "multipart/form-data; boundary=" + boundary;
  }

  BodyPublisher body() {
    List<BodyPublisher> all = new ArrayList<>(pieces);
    all.add(BodyPublishers.ofString("--" + boundary + "--\r\n"));
    return BodyPublishers.concat(all.toArray(BodyPublisher[]::new));
  }

  private Form filePart(String field, BodyPublisher content) {
    return part("name=\"" + field + "\"; filename=\"" + field + "\"", content);
  }

  private Form part(String disposition, BodyPublisher content) {
    pieces.add(
        BodyPublishers.ofString(
            "--" + boundary + "\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n"));
    pieces.add(content);
    pieces.add(BodyPublishers.ofString("\r\n"));
    return this;
  }
}
