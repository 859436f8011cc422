package io.minlot.cli.internal;

import static java.util.stream.Collectors.joining;

import io.minlot.instances.internal.BadInputException;
import io.minlot.reference.internal.MipSolver;
import io.minlot.solver.MinLot;
import io.minlot.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The solvers that a command can name, and how they are set up. */
final class SolverOptions {
  @Option(
      names = "--mip-time-limit",
      paramLabel = "TIME",
      converter = Converters.TimeSpan.class,
      description =
          "How long a MIP may take on one instance before it is undecided (default: 20s).")
  private Duration mipTimeLimit = MipSolver.DEFAULT_TIME_LIMIT;

  @Option(
      names = "--mip-param",
      paramLabel = "SOLVER:NAME=VALUE",
      description = "One of a MIP back end's own parameters, such as cp-sat:num_workers=2.")
  private List<String> mipParameters = new ArrayList<>();

  List<Solver> known() {
    Map<String, Solver> known = new LinkedHashMap<>();
    MinLot.solvers()
        .forEach(
            solver ->
                known.put(
                    solver.name(),
                    solver instanceof MipSolver mip ? mip.withTimeLimit(mipTimeLimit) : solver));
    for (String text : mipParameters) {
      String[] parts = text.split("[:=]", 3);
      if (parts.length < 3 || !(known.get(parts[0]) instanceof MipSolver mip)) {
        throw new BadInputException(
            "--mip-param is "
                + BadInputException.quote(text)
                + ". Write it like cp-sat:num_workers=2, for scip, cp-sat or highs.");
      }
      try {
        known.put(mip.name(), mip.withParameter(parts[1], parts[2]));
      } catch (IllegalArgumentException refusal) {
        throw new BadInputException("--mip-param " + text + ": " + refusal.getMessage());
      }
    }
    return List.copyOf(known.values());
  }

  Solver named(String name) {
    List<Solver> known = known();
    return known.stream()
        .filter(solver -> solver.name().equals(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no solver "
                        + BadInputException.quote(name)
                        + ". Choose from "
                        + known.stream().map(Solver::name).collect(joining(", "))
                        + "."));
  }

  List<Solver> named(List<String> names) {
    return names.stream().map(String::strip).distinct().map(this::named).toList();
  }
}
