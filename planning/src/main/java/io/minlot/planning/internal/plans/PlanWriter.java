package io.minlot.planning.internal.plans;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.minlot.protocol.internal.Decimals;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.lines.JsonOutput;
import io.minlot.protocol.internal.text.Escapes;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.protocol.internal.text.Grid;
import io.minlot.solver.Term;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes what {@code solve} found, in the user's units and order. */
public record PlanWriter(List<Solution> solutions, boolean semicolons) {
  private static final int STATUS_COLUMN = 5;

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
      case CSV -> csv(out);
      case JSON -> json(out);
    }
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
    return solutions.stream().filter(solution -> solution.state() == state).count();
  }

  /** One item is shown period by period, and several a line each. */
  private void table(PrintStream out) {
    if (solutions.size() == 1) {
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
                solutions.stream().map(PlanWriter::line).toList())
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

  private static List<String> line(Solution solution) {
    Item item = solution.item();
    return List.of(
        item.name(),
        solution.state().label(),
        Figures.exact(item.units().quantity(item.instance().totalDemand())),
        solution.lots().map(Figures::count).orElse(""),
        solution.cost().map(Figures::exact).orElse(""));
  }

  /**
   * Excel takes a file for UTF-8 only if it has a byte-order mark, so labels beyond ASCII get one.
   */
  static CsvWriter csv(PrintStream out, char separator, Stream<String> labels) {
    out.print(labels.allMatch(Escapes::isAscii) ? "" : "\uFEFF");
    return CsvWriter.builder().fieldSeparator(separator).build(out, UTF_8);
  }

  private void csv(PrintStream out) throws IOException {
    CsvWriter csv =
        csv(
            out,
            semicolons ? ';' : ',',
            solutions.stream()
                .map(Solution::item)
                .flatMap(item -> Stream.concat(Stream.of(item.name()), item.periods().stream())));
    // The released columns keep their places, so further ones come after the status.
    List<Series> series = Series.of(solutions);
    List<String> header = new ArrayList<>(List.of("item", "period", "demand"));
    series.forEach(each -> header.add(each.field()));
    header.add(STATUS_COLUMN, "status");
    if (isProofAsked()) {
      header.add("proved");
    }
    csv.writeRecord(header);
    for (Solution solution : solutions) {
      String item = Escapes.spreadsheet(solution.item().name());
      for (List<String> period :
          solution.periods(
              series,
              number ->
                  semicolons ? number.toPlainString().replace('.', ',') : number.toPlainString(),
              Escapes::spreadsheet)) {
        period.add(0, item);
        period.add(STATUS_COLUMN, solution.state().label());
        solution.proved().ifPresent(proved -> period.add(proved.toString()));
        csv.writeRecord(period);
      }
    }
    csv.flush();
  }

  private void json(PrintStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.to(out)) {
      json.writeStartObject();
      json.writeNumberField("totalCost", totalCost());
      json.writeNumberField("infeasible", count(Solution.State.INFEASIBLE));
      writeCosts(json, costByKind());
      writeSaving(json, saving());
      json.writeArrayFieldStart("items");
      for (Solution solution : solutions) {
        json.writeStartObject();
        json.writeStringField("item", solution.item().name());
        json.writeStringField("status", solution.state().label());
        if (solution.proved().isPresent()) {
          json.writeBooleanField("proved", solution.proved().get());
        }
        if (solution.cost().isPresent()) {
          json.writeNumberField("cost", solution.cost().get());
          writeCosts(json, solution.hasFurtherTerms() ? solution.costByKind() : Map.of());
          for (Series series : Series.of(List.of(solution))) {
            JsonOutput.writeList(json, series.field(), solution.quantities(series));
          }
          writeSaving(json, solution.saving());
        }
        if (!solution.reason().isEmpty()) {
          json.writeStringField("reason", solution.reason());
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    out.print('\n');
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
