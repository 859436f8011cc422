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
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes what {@code solve} found, in the user's units and order. */
public record PlanWriter(List<Solution> solutions, boolean semicolons) {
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
        out.println(
            new Grid(
                    List.of("Period", "Demand", "Production", "Inventory"),
                    1,
                    only.periods(Figures::exact, label -> label))
                .text());
      }
      out.println(
          only.cost().map(cost -> "Total cost: " + Figures.exact(cost)).orElse("No plan")
              + " ("
              + only.state().label()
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
    return "Total cost: " + Figures.exact(totalCost()) + " (" + counts + ")";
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
    csv.writeRecord("item", "period", "demand", "production", "inventory", "status");
    for (Solution solution : solutions) {
      String item = Escapes.spreadsheet(solution.item().name());
      for (List<String> period :
          solution.periods(
              number ->
                  semicolons ? number.toPlainString().replace('.', ',') : number.toPlainString(),
              Escapes::spreadsheet)) {
        csv.writeRecord(
            item,
            period.get(0),
            period.get(1),
            period.get(2),
            period.get(3),
            solution.state().label());
      }
    }
    csv.flush();
  }

  private void json(PrintStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.to(out)) {
      json.writeStartObject();
      json.writeNumberField("totalCost", totalCost());
      json.writeNumberField("infeasible", count(Solution.State.INFEASIBLE));
      writeSaving(json, saving());
      json.writeArrayFieldStart("items");
      for (Solution solution : solutions) {
        json.writeStartObject();
        json.writeStringField("item", solution.item().name());
        json.writeStringField("status", solution.state().label());
        if (solution.cost().isPresent()) {
          json.writeNumberField("cost", solution.cost().get());
          JsonOutput.writeList(json, "production", solution.production());
          JsonOutput.writeList(json, "inventory", solution.inventory());
          writeSaving(json, solution.saving());
        } else {
          json.writeStringField("reason", solution.reason());
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    out.print('\n');
  }

  private static void writeSaving(JsonGenerator json, Optional<Saving> saving) throws IOException {
    if (saving.isPresent()) {
      json.writeNumberField("roundUpCost", saving.get().roundUp());
      json.writeNumberField("saving", saving.get().amount());
    }
  }
}
