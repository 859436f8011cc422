package io.minlot.cli.internal;

import io.minlot.instances.internal.Decimals;
import io.minlot.instances.internal.Terms;
import io.minlot.solver.Closing;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** All of the model but the demand. */
final class ModelOptions {
  @Option(
      names = "--min-lot",
      paramLabel = "QUANTITY",
      description = "The smallest lot allowed; 0 for none.")
  private Optional<String> minLot = Optional.empty();

  @Option(
      names = "--setup-cost",
      paramLabel = "COST",
      description = "The cost of each lot (default: 0).")
  private Optional<String> setupCost = Optional.empty();

  @Option(
      names = "--holding-cost",
      paramLabel = "RATE[,...]",
      description =
          "The cost of a unit in stock at the end of a period (default: 1), or a rate for each"
              + " period.")
  private Optional<String> holdingCost = Optional.empty();

  @Option(
      names = "--opening-stock",
      paramLabel = "QUANTITY",
      description = "The stock before the first period (default: 0).")
  private Optional<String> openingStock = Optional.empty();

  @Option(
      names = "--closing",
      paramLabel = "exact|free",
      description = "Whether stock must end at zero (default: exact).")
  private Optional<Closing> closing = Optional.empty();

  Terms terms() {
    return new Terms(
        minLot.map(text -> Decimals.parse("--min-lot", text)),
        setupCost.map(text -> Decimals.parse("--setup-cost", text)),
        holdingCost.map(text -> list("--holding-cost", text)).orElse(List.of()),
        openingStock.map(text -> Decimals.parse("--opening-stock", text)),
        closing);
  }

  static List<BigDecimal> list(String what, String text) {
    String[] parts = text.split(",", -1);
    return IntStream.range(0, parts.length)
        .mapToObj(
            period ->
                Decimals.parse(
                    parts.length == 1 ? what : what + " in period " + (period + 1),
                    parts[period].strip()))
        .toList();
  }
}
