package org.alankar.cli.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.cli.ExitStatus;
import org.alankar.cli.batch.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** {@code alankar jobs}: the operator's view of a running server. */
@Command(
    name = "jobs",
    description = "Shows a server's failed jobs by cause, and replays or discards them.")
public final class JobsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ServerOptions server;

  @Option(
      names = "--json",
      scope = ScopeType.INHERIT,
      description = "Print one JSON object a line.")
  private boolean json;

  @Override
  public Integer call() throws BadInputException, IOException, InterruptedException {
    JsonNode groups = server.connect().get("/jobs/failures").path("items");
    if (json) {
      groups.forEach(out()::println);
    } else if (groups.isEmpty()) {
      out().println("No job has failed.");
    } else {
      TextTable table = new TextTable("jobs", "stage", "cause", "last", "example");
      groups.forEach(
          group -> table.row(cells(group, "jobs", "stage", "cause", "last_at", "example")));
      table.print(out());
    }
    return ExitStatus.DONE;
  }

  @Command(name = "list", description = "Lists jobs, oldest first.")
  int list(@Mixin JobSelection selection)
      throws BadInputException, IOException, InterruptedException {
    ApiClient api = server.connect();
    TextTable table =
        new TextTable("id", "status", "take", "stage", "cause", "attempts", "changed");
    String after = "0";
    while (after != null) {
      JsonNode page = api.get("/jobs" + selection.query() + "&limit=1000&after=" + after);
      for (JsonNode job : page.path("items")) {
        if (json) {
          out().println(job);
        } else {
          table.row(
              cells(job, "id", "status", "take_id", "stage", "cause", "attempts", "updated_at"));
        }
      }
      after = page.path("next").textValue();
    }
    if (!json) {
      table.print(out());
    }
    return ExitStatus.DONE;
  }

  @Command(name = "show", description = "Shows one job.")
  int show(@Parameters(paramLabel = "ID") String id)
      throws BadInputException, IOException, InterruptedException {
    JsonNode job = server.connect().get("/jobs/" + JobSelection.escaped(id));
    if (json) {
      out().println(job);
    } else {
      job.properties()
          .forEach(
              field ->
                  out()
                      .printf(
                          "%-12s %s%n",
                          field.getKey(), TextTable.printable(field.getValue().asText("-"))));
    }
    return ExitStatus.DONE;
  }

  @Command(name = "replay", description = "Sends jobs out again from the stage that failed.")
  int replay(@Mixin Targets targets) throws BadInputException, IOException, InterruptedException {
    return act("replay", "Replayed", targets);
  }

  @Command(name = "discard", description = "Gives jobs up. Their takes keep their audio.")
  int discard(@Mixin Targets targets) throws BadInputException, IOException, InterruptedException {
    return act("discard", "Discarded", targets);
  }

  /** The jobs to act on: named, or chosen. */
  static final class Targets {
    @Parameters(paramLabel = "ID", description = "The jobs; or choose them with the options.")
    private List<String> ids = List.of();

    @Option(names = "--all", description = "Every failed job.")
    private boolean all;

    @Mixin private JobSelection selection;
  }

  private int act(String action, String done, Targets targets)
      throws BadInputException, IOException, InterruptedException {
    if (targets.ids.isEmpty() != (targets.all || targets.selection.isGiven())) {
      throw new BadInputException("Either name jobs by id, or choose them with options or --all.");
    }
    ApiClient api = server.connect();
    if (targets.ids.isEmpty()) {
      JsonNode changed = api.post("/jobs/" + action + targets.selection.query());
      int jobs = changed.path("jobs").asInt();
      out().println(json ? changed : done + " " + jobs + (jobs == 1 ? " job." : " jobs."));
    }
    for (String id : targets.ids) {
      JsonNode job = api.post("/jobs/" + JobSelection.escaped(id) + "/" + action);
      out()
          .println(
              json ? job : job.path("id").asText() + " is " + job.path("status").asText() + ".");
    }
    return ExitStatus.DONE;
  }

  private static @Nullable Object[] cells(JsonNode item, String... fields) {
    @Nullable Object[] cells = new Object[fields.length];
    for (int i = 0; i < fields.length; i++) {
      String text = item.path(fields[i]).asText("-");
      cells[i] = fields[i].endsWith("_at") ? text.replaceFirst("\\.\\d+Z", "Z") : text;
    }
    return cells;
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
