package org.alankar.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alankar.analysis.json.Json;

/**
 * Writes the report page as one file that needs no server. The served page's own modules go in as
 * data URLs, and an import map leads to them by name.
 */
public final class StandalonePage {
  /** Near the start of every page written here. */
  public static final String SIGNATURE = "<meta name=\"generator\" content=\"Alankar\">";

  private static final String STATIC = "/META-INF/resources/static/";
  private static final String FIRST_MODULE = "standalone.js";
  private static final Pattern IMPORT = Pattern.compile("from '\\./([a-z]+\\.js)';");

  private static final String OPENING =
      """
      <!doctype html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      %5$s
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src 'unsafe-inline' data:; style-src 'unsafe-inline'; media-src data:; img-src data:">
      <title>%1$s · Alankar</title>
      <link rel="icon" href="data:,">
      <style>%3$s</style>
      <script type="importmap">%4$s</script>
      </head>
      <body>
      <header class="masthead"><div><span class="brand">Alankar</span></div></header>
      <main>
      <p class="eyebrow">%2$s</p>
      <h1>%1$s</h1>
      <div id="report"><noscript>This report needs JavaScript.</noscript></div>
      </main>
      <script type="application/json" id="view">\
      """;

  private static final String CLOSING =
      """
      </script>
      <script type="module">import '%s';</script>
      </body>
      </html>
      """;

  private StandalonePage() {}

  /** A playback copy as a URL that holds it. */
  public static String embedded(byte[] mp4) {
    return dataUrl("audio/mp4", mp4);
  }

  /** The writer must encode as UTF-8. {@code context} is the small line above the title. */
  public static void write(ReportView view, String title, String context, Writer out)
      throws IOException {
    Map<String, String> modules = new TreeMap<>();
    gather(FIRST_MODULE, modules);
    String style = resource("base.css") + resource("view/report.css");
    String importMap = Json.write(Map.of("imports", modules));
    out.write(OPENING.formatted(asText(title), asText(context), style, importMap, SIGNATURE));
    // No "<" is left, so nothing in a report can end its script element.
    out.write(Json.rounded(view).replace("<", "\\u003c"));
    out.write(CLOSING.formatted(FIRST_MODULE));
  }

  private static void gather(String name, Map<String, String> modules) throws IOException {
    if (modules.containsKey(name)) {
      return;
    }
    Matcher imports = IMPORT.matcher(resource("view/" + name));
    modules.put(name, dataUrl("text/javascript", imports.replaceAll("from '$1';").getBytes(UTF_8)));
    imports.reset();
    while (imports.find()) {
      gather(imports.group(1), modules);
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = StandalonePage.class.getResourceAsStream(STATIC + name)) {
      if (in == null) {
        throw new IOException("This build of Alankar lacks " + name + ".");
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static String dataUrl(String type, byte[] content) {
    return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(content);
  }

  private static String asText(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
