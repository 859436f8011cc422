package io.minlot.crosscheck.internal.settings;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.minlot.crosscheck.internal.campaign.Replay;
import io.minlot.hosting.internal.ProcessSolver;
import io.minlot.protocol.internal.Terms;
import io.minlot.protocol.internal.lines.InstanceJson;
import io.minlot.results.internal.files.Shell;
import io.minlot.solver.Instance;
import io.minlot.solver.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Words a finding as a {@code verify} command that needs no file. */
record ReplayCommand(Roster roster) implements Replay {
  @Override
  public String command(List<String> solvers, Instance instance) {
    List<String> words = new ArrayList<>(List.of("verify", "--solvers", String.join(",", solvers)));
    BiConsumer<String, String> option = (name, value) -> words.addAll(List.of(name, value));
    if (solvers.contains(ProcessSolver.CANDIDATE) && !roster.candidate().isEmpty()) {
      option.accept("--candidate", roster.candidate());
    }
    roster.plugins().forEach(jar -> option.accept("--plugin", jar));
    roster.mipParameters().forEach(parameter -> option.accept("--mip-param", parameter));
    if (!roster.timeLimit().equals(Roster.DEFAULT_TIME_LIMIT)) {
      option.accept("--solver-time-limit", roster.timeLimit().toMillis() + "ms");
    }
    ObjectNode json = InstanceJson.write(instance);
    option.accept("--demand", text(json.get("demand")));
    for (Term term : Term.values()) {
      if (json.has(term.field())) {
        option.accept(Terms.option(term), text(json.get(term.field())));
      }
    }
    return Shell.command(words);
  }

  private static String text(JsonNode value) {
    return value.isArray()
        ? value.valueStream().map(part -> part.asText("none")).collect(joining(","))
        : value.asText();
  }
}
