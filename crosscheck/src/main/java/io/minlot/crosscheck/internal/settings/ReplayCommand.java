package io.minlot.crosscheck.internal.settings;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.minlot.crosscheck.internal.campaign.Replay;
import io.minlot.hosting.internal.ProcessSolver;
import io.minlot.protocol.internal.Terms;
import io.minlot.protocol.internal.lines.InstanceJson;
import io.minlot.results.internal.files.Shell;
import io.minlot.results.internal.verification.Setup;
import io.minlot.solver.Instance;
import io.minlot.solver.Model;
import io.minlot.solver.Term;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Words a finding as a {@code verify} or {@code gaps} command that needs no file. */
record ReplayCommand(Roster roster, boolean measuring) implements Replay {
  @Override
  public String command(List<String> solvers, Instance instance) {
    List<String> words =
        new ArrayList<>(
            List.of(
                measuring ? "gaps" : "verify",
                "--solvers",
                String.join(",", measuring ? solvers.subList(0, 1) : solvers)));
    BiConsumer<String, String> option = (name, value) -> words.addAll(List.of(name, value));
    if (solvers.contains(ProcessSolver.CANDIDATE) && !roster.candidate().isEmpty()) {
      option.accept("--candidate", roster.candidate());
      if (!roster.candidateTerms().equals(Model.CLASSIC)) {
        words.addAll(List.of(Setup.option(roster.candidateTerms()).split(" ", 2)));
      }
      if (roster.tolerance() > 0) {
        option.accept("--tolerance", Double.toString(roster.tolerance()));
      }
    }
    roster.plugins().forEach(jar -> option.accept("--plugin", jar));
    roster.mipParameters().forEach(parameter -> option.accept("--mip-param", parameter));
    if (!roster.mipTimeLimit().equals(Roster.STANDARD.mipTimeLimit())) {
      option.accept("--mip-time-limit", span(roster.mipTimeLimit()));
    }
    if (!roster.timeLimit().equals(Roster.DEFAULT_TIME_LIMIT)) {
      option.accept("--solver-time-limit", span(roster.timeLimit()));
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

  /** The options take six digits before the point. */
  private static String span(Duration time) {
    return time.toMillis() < 1_000_000
        ? time.toMillis() + "ms"
        : BigDecimal.valueOf(time.toMillis(), 3) + "s";
  }

  private static String text(JsonNode value) {
    return value.isArray()
        ? value.valueStream().map(part -> part.asText("none")).collect(joining(","))
        : value.asText();
  }
}
