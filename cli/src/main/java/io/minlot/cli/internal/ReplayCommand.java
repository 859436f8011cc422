package io.minlot.cli.internal;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.minlot.crosscheck.internal.Replay;
import io.minlot.results.internal.InstanceJson;
import io.minlot.solver.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Words a finding as a {@code verify} command that needs no file. */
final class ReplayCommand implements Replay {
  @Override
  public String command(List<String> solvers, Instance instance) {
    List<String> words = new ArrayList<>(List.of("verify", "--solvers", String.join(",", solvers)));
    InstanceJson.of(instance)
        .properties()
        .forEach(
            field -> {
              JsonNode value = field.getValue();
              words.add("--" + field.getKey().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT));
              words.add(
                  value.isArray()
                      ? value.valueStream().map(JsonNode::asText).collect(joining(","))
                      : value.asText());
            });
    return Shell.command(words);
  }
}
