package io.minlot.planning.internal.plans;

import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.minlot.protocol.internal.Decimals;
import io.minlot.protocol.internal.lines.JsonOutput;
import io.minlot.protocol.internal.text.Escapes;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.protocol.internal.text.Grid;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Writes what {@code check} found, in the user's units and order. */
public record AppraisalWriter(List<Appraisal> plans) {
  public void write(PlanWriter.Format format, PrintStream out) throws IOException {
    switch (format) {
      case TABLE -> table(out);
      case CSV -> csv(out);
      case JSON -> json(out);
    }
  }

  /** How many plans break a rule. */
  public long broken() {
    return plans.stream().filter(plan -> plan.cost().isEmpty()).count();
  }

  private static List<String> cells(
      Appraisal plan, UnaryOperator<String> words, Function<BigDecimal, String> number) {
    return Stream.concat(
            Stream.of(plan.item(), plan.status(), plan.brokenRule()).map(words),
            plan.figures().values().stream().map(figure -> figure.map(number).orElse("")))
        .toList();
  }

  private void table(PrintStream out) {
    long broken = broken();
    out.println(
        new Grid(
                List.of("Item", "Status", "First broken rule", "Cost", "Optimum", "Gap", "Gap %"),
                3,
                plans.stream().map(plan -> cells(plan, text -> text, Figures::exact)).toList())
            .text());
    BigDecimal gap =
        Decimals.plain(
            plans.stream()
                .flatMap(plan -> plan.gap().stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    out.println(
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
    long unsolved =
        plans.stream().filter(plan -> plan.cost().isPresent() && plan.optimum().isEmpty()).count();
    if (unsolved > 0) {
      out.println(
          "That leaves out "
              + Figures.count(unsolved, "item")
              + " whose optimum was too hard to find.");
    }
  }

  private void csv(PrintStream out) throws IOException {
    CsvWriter csv =
        PlanWriter.csv(
            out, ',', plans.stream().flatMap(plan -> Stream.of(plan.item(), plan.brokenRule())));
    csv.writeRecord(
        Stream.concat(
                Stream.of("item", "status", "brokenRule"), plans.get(0).figures().keySet().stream())
            .toList());
    plans.forEach(
        plan -> csv.writeRecord(cells(plan, Escapes::spreadsheet, BigDecimal::toPlainString)));
    csv.flush();
  }

  private void json(PrintStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.to(out)) {
      json.writeStartObject();
      json.writeNumberField("invalid", broken());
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
    out.print('\n');
  }
}
