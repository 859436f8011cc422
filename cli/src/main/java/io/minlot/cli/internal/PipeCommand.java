package io.minlot.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import io.minlot.instances.internal.BadInputException;
import io.minlot.instances.internal.Item;
import io.minlot.instances.internal.JsonInstance;
import io.minlot.instances.internal.Units;
import io.minlot.solver.Outcome;
import io.minlot.solver.Solver;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minlot pipe}. */
@Command(
    name = "pipe",
    description = "Answer instances on standard input, one JSON object a line.",
    footer = "  echo '{\"demand\":[6,6,6,11,6],\"minLot\":7}' | minlot pipe")
final class PipeCommand implements Callable<Integer> {
  @Option(names = "--solver", paramLabel = "NAME", description = "The solver (default: auto).")
  private String solverName = "auto";

  @Mixin private final SolverOptions solvers = new SolverOptions();

  private final Terminal terminal;

  PipeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Solver solver = solvers.named(solverName);
    BufferedReader lines = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    long number = 1;
    // checkError flushes the last answer, and tells when nobody reads them any more.
    for (String line; !terminal.out().checkError() && (line = lines.readLine()) != null; number++) {
      try (JsonGenerator json = JsonOutput.to(terminal.out())) {
        json.writeStartObject();
        try {
          Item item =
              JsonInstance.parse(
                  "line " + number, line.startsWith("\uFEFF") ? line.substring(1) : line);
          answer(json, solver.solve(item.instance()), item.units());
        } catch (BadInputException refusal) {
          json.writeStringField("error", refusal.at("line " + number).getMessage());
        }
        json.writeEndObject();
      }
      terminal.out().print('\n');
    }
    return Exit.OK;
  }

  /** The answer is passed on unchecked: whoever asked may be there to judge it. */
  private static void answer(JsonGenerator json, Outcome outcome, Units units) throws IOException {
    if (outcome instanceof Outcome.Solved solved) {
      JsonOutput.writeList(
          json,
          "production",
          Arrays.stream(solved.plan().production()).mapToObj(units::quantity).toList());
      json.writeNumberField("cost", units.cost(solved.plan().cost()));
    } else if (outcome instanceof Outcome.Unsupported unsupported) {
      json.writeStringField("unsupported", unsupported.reason());
    } else if (outcome instanceof Outcome.Undecided undecided) {
      json.writeStringField("undecided", undecided.reason());
    } else {
      json.writeBooleanField("infeasible", true);
    }
  }
}
