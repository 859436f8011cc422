package io.minlot.planning.internal.plans;

import com.fasterxml.jackson.core.JsonGenerator;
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
    return plans.stream().filter(plan -> plan.readable() && plan.cost().isEmpty()).count();
  }

  public long unreadable() {
    return plans.stream().filter(plan -> !plan.readable()).count();
  }

  private static List<String> cells(Appraisal plan) {
    return Stream.concat(
            Stream.of(plan.item(), plan.status(), plan.brokenRule()),
            plan.figures().values().stream().map(figure -> figure.map(Figures::exact).orElse("")))
        .toList();
  }

  private void table(PrintStream out) {
    long broken = broken();
    long judged = plans.size() - unreadable();
    out.println(
        new Grid(
                List.of("Item", "Status", "First broken rule", "Cost", "Optimum", "Gap", "Gap %"),
                3,
                plans.stream().map(AppraisalWriter::cells).toList())
            .text());
    BigDecimal gap =
        Decimals.plain(
            plans.stream()
                .flatMap(plan -> plan.gap().stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    out.println(
        "Of "
            + Figures.count(judged, "plan")
            + ", "
            + Figures.count(broken)
            + " broke a rule."
            + (broken == judged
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

  private void csv(PrintStream out) {
    CsvOutput csv = new CsvOutput(false);
    csv.start(plans.stream().allMatch(plan -> Escapes.isAscii(plan.item() + plan.brokenRule())));
    List.of("item", "status", "brokenRule").forEach(csv::text);
    plans.get(0).figures().keySet().forEach(csv::text);
    csv.endRow();
    for (Appraisal plan : plans) {
      List.of(plan.item(), plan.status(), plan.brokenRule()).forEach(csv::text);
      plan.figures().values().forEach(figure -> figure.ifPresentOrElse(csv::number, csv::empty));
      csv.endRow();
      csv.moveTo(out);
    }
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
          json.writeStringField(plan.readable() ? "brokenRule" : "reason", plan.brokenRule());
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
