package org.alankar.local;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.alankar.analysis.json.Json;
import org.alankar.cli.Alankar;

/** A run of the command line. */
record Offline(int status, String out, String err) {
  static Offline run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Alankar.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Offline(status, out.toString(), err.toString());
  }

  /** The one report that it printed, without the name of the file. */
  JsonNode report() throws IOException {
    ObjectNode report = (ObjectNode) Json.exact().readTree(out);
    report.remove("file");
    return report;
  }
}
