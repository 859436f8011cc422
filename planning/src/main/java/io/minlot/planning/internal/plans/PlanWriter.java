package io.minlot.planning.internal.plans;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import io.minlot.protocol.internal.Decimals;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.lines.JsonOutput;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.protocol.internal.text.Grid;
import io.minlot.solver.Term;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes what {@code solve} found, in the user's units and order. */
public final class PlanWriter {
  private final List<Answer> answers;
  private final List<Solution> solutions;
  private final boolean semicolons;

  public PlanWriter(List<Answer> answers, boolean semicolons) {
    this.answers = answers;
    this.semicolons = semicolons;
    solutions =
        answers.stream().filter(Solution.class::isInstance).map(Solution.class::cast).toList();
  }

  /** The forms of output. */
  public enum Format {
    TABLE,
    CSV,
    JSON
  }

  public void write(Format format, PrintStream out) throws IOException {
    switch (format) {
      case TABLE -> {
        table(out);
        describe(costByKind()).ifPresent(out::println);
        saving().map(Saving::describe).ifPresent(out::println);
      }
      case CSV -> new PlanCsv(answers, solutions, semicolons).write(out);
      case JSON -> json(out);
    }
  }

  /** The answers for the items that were read. */
  public List<Solution> solutions() {
    return solutions;
  }

  private BigDecimal totalCost() {
    return Decimals.plain(
        solutions.stream()
            .flatMap(solution -> solution.cost().stream())
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  /** Over all items, unless all are classic, whose output is the released one. */
  private Map<Term, BigDecimal> costByKind() {
    Map<Term, BigDecimal> sum = new EnumMap<>(Term.class);
    if (solutions.stream().anyMatch(Solution::hasFurtherTerms)) {
      solutions.forEach(
          solution ->
              solution
                  .costByKind()
                  .forEach(
                      (term, cost) ->
                          sum.merge(term, cost, (one, other) -> Decimals.plain(one.add(other)))));
    }
    return sum;
  }

  /** Costs by kind, in a sentence. */
  public static Optional<String> describe(Map<Term, BigDecimal> costs) {
    return costs.isEmpty()
        ? Optional.empty()
        : Optional.of(
            costs.entrySet().stream()
                .map(cost -> cost.getKey().words() + " " + Figures.exact(cost.getValue()))
                .collect(joining(", ", "By kind: ", ".")));
  }

  /** Over all items, if the round-up rule applies to each. */
  public Optional<Saving> saving() {
    List<Saving> savings =
        solutions.stream().flatMap(solution -> solution.saving().stream()).toList();
    return savings.size() == solutions.size()
        ? savings.stream().reduce(Saving::plus)
        : Optional.empty();
  }

  private long count(Solution.State state) {
    return answers.stream().filter(answer -> answer.state() == state).count();
  }

  /** One item is shown period by period, and several a line each. */
  private void table(PrintStream out) {
    if (answers.size() == 1) {
      Solution only = solutions.get(0);
      if (only.plan().isPresent()) {
        out.println(PeriodTable.of(only).text());
      }
      out.println(
          only.cost().map(cost -> "Total cost: " + Figures.exact(cost)).orElse("No plan")
              + " ("
              + only.state().label()
              + (only.proved().orElse(false) ? ", proved" : "")
              + ")");
      return;
    }
    out.println(
        new Grid(
                List.of("Item", "Status", "Demand", "Lots", "Cost"),
                2,
                answers.stream().map(PlanWriter::line).toList())
            .text());
    out.println(total() + ". For each period's lots, use --format csv.");
  }

  public String total() {
    String counts =
        Arrays.stream(Solution.State.values())
            .filter(state -> count(state) > 0)
            .map(state -> Figures.count(count(state)) + " " + state.label())
            .collect(joining(", "));
    long proved = solutions.stream().filter(solution -> solution.proved().orElse(false)).count();
    return "Total cost: "
        + Figures.exact(totalCost())
        + " ("
        + counts
        + (isProofAsked() ? "; " + Figures.count(proved) + " proved" : "")
        + ")";
  }

  private boolean isProofAsked() {
    return solutions.stream().anyMatch(solution -> solution.proved().isPresent());
  }

  private static List<String> line(Answer answer) {
    if (!(answer instanceof Solution solution)) {
      return List.of(answer.name(), answer.state().label(), "", "", "");
    }
    Item item = solution.item();
    return List.of(
        item.name(),
        solution.state().label(),
        Figures.exact(item.units().quantity(item.instance().totalDemand())),
        solution.lots().map(Figures::count).orElse(""),
        solution.cost().map(Figures::exact).orElse(""));
  }

  private void json(PrintStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.to(out)) {
      json.writeStartObject();
      json.writeNumberField("totalCost", totalCost());
      json.writeNumberField("infeasible", count(Solution.State.INFEASIBLE));
      if (solutions.size() < answers.size()) {
        json.writeNumberField("unreadable", count(Solution.State.UNREADABLE));
      }
      writeCosts(json, costByKind());
      writeSaving(json, saving());
      json.writeArrayFieldStart("items");
      for (Answer answer : answers) {
        json.writeStartObject();
        json.writeStringField("item", answer.name());
        json.writeStringField("status", answer.state().label());
        if (answer instanceof Solution solution) {
          writePlan(json, solution);
        }
        if (!answer.reason().isEmpty()) {
          json.writeStringField("reason", answer.reason());
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    out.print('\n');
  }

  private static void writePlan(JsonGenerator json, Solution solution) throws IOException {
    if (solution.proved().isPresent()) {
      json.writeBooleanField("proved", solution.proved().get());
    }
    if (solution.plan().isEmpty()) {
      return;
    }
    json.writeNumberField("cost", solution.cost().orElseThrow());
    writeCosts(json, solution.hasFurtherTerms() ? solution.costByKind() : Map.of());
    for (Series series : Series.of(List.of(solution))) {
      if (solution.item().units().quantityDigits() == 0) {
        long[] values = series.in(solution.plan().get());
        json.writeFieldName(series.field());
        json.writeArray(values, 0, values.length);
      } else {
        JsonOutput.writeList(json, series.field(), solution.quantities(series));
      }
    }
    writeSaving(json, solution.saving());
  }

  private static void writeCosts(JsonGenerator json, Map<Term, BigDecimal> costs)
      throws IOException {
    if (!costs.isEmpty()) {
      json.writeObjectFieldStart("costs");
      for (Map.Entry<Term, BigDecimal> cost : costs.entrySet()) {
        json.writeNumberField(cost.getKey().field(), cost.getValue());
      }
      json.writeEndObject();
    }
  }

  private static void writeSaving(JsonGenerator json, Optional<Saving> saving) throws IOException {
    if (saving.isPresent()) {
      json.writeNumberField("roundUpCost", saving.get().roundUp());
      json.writeNumberField("saving", saving.get().amount());
    }
  }
}
