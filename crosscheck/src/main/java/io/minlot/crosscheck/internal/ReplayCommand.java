package io.minlot.crosscheck.internal;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.minlot.results.internal.InstanceJson;
import io.minlot.results.internal.Shell;
import io.minlot.solver.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    InstanceJson.of(instance)
        .properties()
        .forEach(
            field -> {
              JsonNode value = field.getValue();
              option.accept(
                  "--" + field.getKey().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT),
                  value.isArray()
                      ? value.valueStream().map(JsonNode::asText).collect(joining(","))
                      : value.asText());
            });
    return Shell.command(words);
  }
}
