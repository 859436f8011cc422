package io.minlot.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  @Mixin final DemandOptions demand = new DemandOptions();
  @Mixin final SolverOptions solvers = new SolverOptions();
}
