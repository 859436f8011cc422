package io.minlot.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.minlot.instances.internal.Decimals;
import io.minlot.instances.internal.JsonOutput;
import io.minlot.reports.internal.Escapes;
import io.minlot.reports.internal.Figures;
import io.minlot.reports.internal.Grid;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
final class CheckCommand implements Callable<Integer> {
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

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<Appraisal> plans =
        demand.listings(file, Optional.of(planColumn), terminal).parallelStream()
            .map(Appraisal::of)
            .toList();
    long broken = plans.stream().filter(plan -> plan.cost().isEmpty()).count();
    switch (format) {
      case TABLE -> table(plans, broken);
      case CSV -> csv(plans);
      case JSON -> json(plans, broken);
    }
    return broken > 0 ? Exit.ANSWER_IS_NO : Exit.OK;
  }

  private static List<String> cells(
      Appraisal plan, UnaryOperator<String> words, Function<BigDecimal, String> number) {
    return Stream.concat(
            Stream.of(plan.item(), plan.status(), plan.brokenRule()).map(words),
            plan.figures().values().stream().map(figure -> figure.map(number).orElse("")))
        .toList();
  }

  private void table(List<Appraisal> plans, long broken) {
    terminal
        .out()
        .println(
            new Grid(
                    List.of(
                        "Item", "Status", "First broken rule", "Cost", "Optimum", "Gap", "Gap %"),
                    3,
                    plans.stream().map(plan -> cells(plan, text -> text, Figures::exact)).toList())
                .text());
    BigDecimal gap =
        Decimals.plain(
            plans.stream()
                .flatMap(plan -> plan.gap().stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    terminal
        .out()
        .println(
            "Of "
                + Figures.count(plans.size(), "plan")
                + ", "
                + Figures.count(broken)
                + " broke a rule."
                + (broken == plans.size()
                    ? ""
                    : " Optimal plans would save "
                        + Figures.exact(gap)
                        + (broken > 0 ? " on the others." : ".")));
  }

  private void csv(List<Appraisal> plans) throws IOException {
    CsvWriter csv =
        PlanWriter.csv(
            terminal.out(),
            ',',
            plans.stream().flatMap(plan -> Stream.of(plan.item(), plan.brokenRule())));
    csv.writeRecord(
        Stream.concat(
                Stream.of("item", "status", "brokenRule"), plans.get(0).figures().keySet().stream())
            .toList());
    plans.forEach(
        plan -> csv.writeRecord(cells(plan, Escapes::spreadsheet, BigDecimal::toPlainString)));
    csv.flush();
  }

  private void json(List<Appraisal> plans, long broken) throws IOException {
    try (JsonGenerator json = JsonOutput.to(terminal.out())) {
      json.writeStartObject();
      json.writeNumberField("invalid", broken);
      json.writeArrayFieldStart("items");
      for (Appraisal plan : plans) {
        json.writeStartObject();
        json.writeStringField("item", plan.item());
        json.writeStringField("status", plan.status());
        if (plan.cost().isEmpty()) {
          json.writeStringField("brokenRule", plan.brokenRule());
        }
        for (Map.Entry<String, Optional<BigDecimal>> figure : plan.figures().entrySet()) {
          if (figure.getValue().isPresent()) {
            json.writeNumberField(figure.getKey(), figure.getValue().get());
          }
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    terminal.out().print('\n');
  }
}
