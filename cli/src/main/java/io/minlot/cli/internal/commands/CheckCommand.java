package io.minlot.cli.internal.commands;

import io.minlot.cli.internal.options.DemandOptions;
import io.minlot.cli.internal.terminal.Exit;
import io.minlot.cli.internal.terminal.Terminal;
import io.minlot.planning.internal.items.Listing;
import io.minlot.planning.internal.plans.Appraisal;
import io.minlot.planning.internal.plans.AppraisalWriter;
import io.minlot.planning.internal.plans.PlanWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code minlot check}. */
@Command(
    name = "check",
    description =
        "Judge a plan that you already have: its cost, the first rule that it breaks, and its gap"
            + " to the optimum.",
    footer = {
      "  minlot check examples/plan.csv --plan-column Planned --min-lot 7",
      "  minlot check plans.csv --plan-column production --min-lot 40 --format json"
    })
public final class CheckCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A file with the demand and the plan; - for standard input.")
  private Optional<Path> file = Optional.empty();

  @Option(
      names = "--plan-column",
      required = true,
      paramLabel = "NAME",
      description = "The column with the plan's lots; FIRST..LAST with an item a row.")
  private String planColumn = "";

  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      description = "The form of the output (default: table).")
  private PlanWriter.Format format = PlanWriter.Format.TABLE;

  @Mixin private final DemandOptions demand = new DemandOptions();
  private final Terminal terminal;

  public CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<Listing> items = demand.listings(file, Optional.of(planColumn), terminal);
    List<Appraisal> plans = items.parallelStream().map(Appraisal::of).toList();
    AppraisalWriter writer = new AppraisalWriter(plans);
    writer.write(format, terminal.out());
    terminal.out().flush();
    Listing.complaints(items).forEach(terminal::note);
    if (writer.unreadable() > 0) {
      return Exit.BAD_INPUT;
    }
    return writer.broken() > 0 ? Exit.ANSWER_IS_NO : Exit.OK;
  }
}
