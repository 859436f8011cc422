package io.minlot.cli.internal.options;

import io.minlot.instances.internal.Scope;
import io.minlot.protocol.internal.Terms;
import java.util.Optional;
import picocli.CommandLine.Option;

/** What generated instances may look like. */
final class ScopeOptions {
  @Option(
      names = "--max-horizon",
      paramLabel = "N",
      converter = Converters.Horizon.class,
      description = "The most periods in an instance (default: 300; 6 with --exhaustive).")
  private Optional<Integer> maxHorizon = Optional.empty();

  @Option(
      names = "--min-demand",
      paramLabel = "N",
      converter = Converters.Natural.class,
      description = "The least demand in a period (default: 0).")
  private long minDemand;

  @Option(
      names = "--max-demand",
      paramLabel = "N",
      converter = Converters.Natural.class,
      description = "The most demand in a period (default: no limit; 8 with --exhaustive).")
  private Optional<Long> maxDemand = Optional.empty();

  @Option(
      names = "--max-min-lot",
      paramLabel = "N",
      converter = Converters.Natural.class,
      description = "The largest minimum lot (default: no limit; 7 with --exhaustive).")
  private Optional<Long> maxMinLot = Optional.empty();

  @Option(
      names = "--paper-model",
      description = "No setup cost, no stock at either end, and a holding cost of 1.")
  private boolean paperModel;

  Scope scope(Terms fixed, boolean exhaustive) {
    Scope scope =
        new Scope(
            maxHorizon.orElse(exhaustive ? 6 : Scope.DEFAULT_MAX_HORIZON),
            minDemand,
            maxDemand.orElse(exhaustive ? 8 : Scope.NO_LIMIT),
            maxMinLot.orElse(exhaustive ? 7 : Scope.NO_LIMIT),
            fixed.wholeNumbers());
    return paperModel ? scope.inPapersModel() : scope;
  }
}
