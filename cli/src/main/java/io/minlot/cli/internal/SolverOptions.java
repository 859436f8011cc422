package io.minlot.cli.internal;

import static java.util.stream.Collectors.joining;

import io.minlot.instances.internal.BadInputException;
import io.minlot.reference.internal.MipSolver;
import io.minlot.solver.MinLot;
import io.minlot.solver.Solver;
import java.time.Duration;
import java.util.List;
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

  List<Solver> known() {
    return MinLot.solvers().stream()
        .map(solver -> solver instanceof MipSolver mip ? mip.withTimeLimit(mipTimeLimit) : solver)
        .toList();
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
