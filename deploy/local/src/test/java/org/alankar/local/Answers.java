package org.alankar.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alankar.analysis.json.Json;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** A server's answers as JSON, in a form to which a later release may add fields and columns. */
record Answers(URI address) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** A table becomes rows of named cells, and a sound its SHA-256. */
  JsonNode get(String token, String path) throws IOException, InterruptedException {
    byte[] body = fetch("/api/v1" + path, "Authorization", "Bearer " + token);
    if (path.endsWith(".csv")) {
      return csv(new String(body, UTF_8).replace("\uFEFF", ""));
    }
    if (path.endsWith(".xlsx")) {
      return workbook(body);
    }
    return path.endsWith("/audio")
        ? TextNode.valueOf(DigestUtils.sha256Hex(body))
        : Json.exact().readTree(body);
  }

  String page(String cookie, String path) throws IOException, InterruptedException {
    return new String(fetch(path, "Cookie", cookie), UTF_8);
  }

  /** The session's cookie; empty if the password is refused. */
  String signIn(String name, String password) throws IOException, InterruptedException {
    String form =
        "name="
            + URLEncoder.encode(name, UTF_8)
            + "&password="
            + URLEncoder.encode(password, UTF_8);
    HttpRequest request =
        HttpRequest.newBuilder(address.resolve("/sign-in"))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(BodyPublishers.ofString(form))
            .build();
    return HTTP.send(request, BodyHandlers.discarding()).headers().allValues("Set-Cookie").stream()
        .filter(cookie -> cookie.startsWith("alankar_session="))
        .map(cookie -> cookie.split(";", 2)[0])
        .findAny()
        .orElse("");
  }

  /** Where an answer no longer says what it said. Fields that it has gained do not count. */
  static List<String> changes(String place, JsonNode stored, JsonNode now) {
    List<String> changes = new ArrayList<>();
    if (stored.isObject() && now.isObject()) {
      for (Map.Entry<String, JsonNode> field : stored.properties()) {
        String name = field.getKey();
        changes.addAll(changes(place + " " + name, field.getValue(), now.path(name)));
      }
    } else if (stored.isArray() && now.isArray() && stored.size() == now.size()) {
      for (int i = 0; i < stored.size(); i++) {
        changes.addAll(changes(place + " " + i, stored.get(i), now.get(i)));
      }
    } else if (!stored.equals(now)) {
      changes.add("%s was %.200s, and is %.200s".formatted(place, stored, now));
    }
    return changes;
  }

  private byte[] fetch(String path, String header, String value)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(address.resolve(path)).header(header, value).build();
    HttpResponse<byte[]> answer = HTTP.send(request, BodyHandlers.ofByteArray());
    assertThat(answer.statusCode())
        .as("%s: %s", path, new String(answer.body(), UTF_8))
        .isEqualTo(200);
    return answer.body();
  }

  private static JsonNode csv(String text) throws IOException {
    try (CSVParser rows = CSVParser.parse(text, CSVFormat.DEFAULT.builder().setHeader().get())) {
      ArrayNode table = Json.exact().createArrayNode();
      rows.forEach(row -> row.toMap().forEach(table.addObject()::put));
      return table;
    }
  }

  /** Exports keep their texts in the cells. */
  private static JsonNode workbook(byte[] file) throws IOException {
    String sheet;
    try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
      sheet =
          new String(
              zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(), UTF_8);
    }
    Map<String, String> header = new HashMap<>();
    ArrayNode table = Json.exact().createArrayNode();
    for (MatchResult row : matches("<row .*?</row>", sheet)) {
      ObjectNode cells = header.isEmpty() ? null : table.addObject();
      for (MatchResult cell : matches("<c r=\"([A-Z]+)[^>]*(?<!/)>(.*?)</c>", row.group())) {
        String text = unescaped(cell.group(2).replaceAll("<.*?>", ""));
        if (cells == null) {
          header.put(cell.group(1), text);
        } else {
          cells.put(header.get(cell.group(1)), text);
        }
      }
    }
    assertThat(table).as("the workbook's rows").isNotEmpty();
    return table;
  }

  private static String unescaped(String xml) {
    return Pattern.compile("&#x(\\p{XDigit}+);")
        .matcher(xml)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static List<MatchResult> matches(String pattern, String text) {
    return Pattern.compile(pattern, Pattern.DOTALL).matcher(text).results().toList();
  }
}
