package io.minlot.cli.internal;

import io.minlot.crosscheck.internal.Roster;
import io.minlot.instances.internal.BadInputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code run}, {@code verify} and {@code bench} have in common. */
final class RunOptions {
  static final String DEFAULT_FOLDER = "minlot-out";

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "NAME",
      description = "The solvers to use, in place of the usual ones.")
  List<String> solverNames = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the generated instances (default: 1).")
  long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results (default: minlot-out).")
  Path out = Path.of(DEFAULT_FOLDER);

  @Option(
      names = "--candidate",
      paramLabel = "COMMAND",
      description = "Your own solver, in any language: a command that answers the line protocol.")
  private Optional<String> candidate = Optional.empty();

  @Option(
      names = "--solver-time-limit",
      paramLabel = "TIME",
      converter = Converters.TimeSpan.class,
      description =
          "How long a solver other than a reference may take over one answer (default: 5s).")
  private Duration timeLimit = Roster.DEFAULT_TIME_LIMIT;

  @Mixin private final SolverOptions solvers = new SolverOptions();
  @Mixin final DemandOptions demand = new DemandOptions();

  Roster roster() {
    if (candidate.filter(String::isBlank).isPresent()) {
      throw new BadInputException(
          "--candidate is empty. Give the command that starts your solver.");
    }
    return solvers.roster(candidate.orElse(""), timeLimit);
  }
}
