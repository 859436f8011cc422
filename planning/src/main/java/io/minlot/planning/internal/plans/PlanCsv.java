package io.minlot.planning.internal.plans;

import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.text.Escapes;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans as CSV: a line for each item and period, and one for an item that could not be read.
 *
 * <p>The released columns keep their places, so further ones come after the status.
 */
final class PlanCsv {
  private static final int SERIES_BEFORE_STATUS = 2;
  private static final int LINES_A_RUN = 1 << 16;

  private final List<Answer> answers;
  private final List<Series> series;
  private final boolean hasProofs;
  private final boolean hasReasons;
  private final boolean semicolons;
  private final int longest;

  /** {@code solutions} are those among the answers. */
  PlanCsv(List<Answer> answers, List<Solution> solutions, boolean semicolons) {
    this.answers = answers;
    series = Series.of(solutions);
    hasProofs = solutions.stream().anyMatch(solution -> solution.proved().isPresent());
    hasReasons = solutions.size() < answers.size();
    this.semicolons = semicolons;
    longest =
        solutions.stream()
            .mapToInt(solution -> solution.item().instance().horizon())
            .max()
            .orElse(1);
  }

  /** A file's items share their list of periods, which is then gone through once. */
  private static boolean isAscii(List<Answer> answers) {
    Set<List<String>> periods = Collections.newSetFromMap(new IdentityHashMap<>());
    return answers.stream()
        .allMatch(
            answer ->
                Escapes.isAscii(answer.name())
                    && (answer instanceof Solution solution
                        ? !periods.add(solution.item().periods())
                            || solution.item().periods().stream().allMatch(Escapes::isAscii)
                        : Escapes.isAscii(answer.reason())));
  }

  /** Each core fills a buffer with a run of items, and the buffers are written in their order. */
  void write(PrintStream out) {
    List<CsvOutput> buffers =
        Stream.generate(() -> new CsvOutput(semicolons))
            .limit(Runtime.getRuntime().availableProcessors())
            .toList();
    CsvOutput first = buffers.get(0);
    first.start(isAscii(answers));
    writeLine(
        first,
        "item",
        Stream.concat(Stream.of("period", "demand"), series.stream().map(Series::field)).toList(),
        "status",
        "proved",
        "reason");
    int run = Math.max(1, LINES_A_RUN / longest);
    int cores = longest > LINES_A_RUN ? 1 : buffers.size();
    for (int start = 0; start < answers.size(); start += cores * run) {
      List<Answer> round = answers.subList(start, Math.min(answers.size(), start + cores * run));
      IntStream.range(0, cores)
          .parallel()
          .forEach(
              core ->
                  round
                      .subList(
                          Math.min(round.size(), core * run),
                          Math.min(round.size(), (core + 1) * run))
                      .forEach(answer -> write(buffers.get(core), answer, out)));
      buffers.forEach(buffer -> buffer.moveTo(out));
    }
  }

  private void write(CsvOutput csv, Answer answer, PrintStream out) {
    if (answer instanceof Solution solution) {
      writePeriods(csv, solution, out);
    } else {
      writeLine(
          csv,
          answer.name(),
          Collections.nCopies(2 + series.size(), ""),
          answer.state().label(),
          "",
          answer.reason());
    }
  }

  private void writeLine(
      CsvOutput csv,
      String item,
      List<String> figures,
      String status,
      String proved,
      String reason) {
    csv.text(item);
    figures.subList(0, 2 + SERIES_BEFORE_STATUS).forEach(csv::text);
    csv.text(status);
    figures.subList(2 + SERIES_BEFORE_STATUS, figures.size()).forEach(csv::text);
    endLine(csv, proved, reason);
  }

  private void writePeriods(CsvOutput csv, Solution solution, PrintStream out) {
    Item item = solution.item();
    int places = item.units().quantityDigits();
    byte[] name = csv.encoded(item.name());
    byte[] status = csv.encoded(solution.state().label());
    String proved = solution.proved().map(Object::toString).orElse("");
    long[][] columns = new long[series.size()][];
    Arrays.setAll(columns, index -> solution.plan().map(series.get(index)::in).orElse(new long[0]));
    for (int period = 0; period < item.instance().horizon(); period++) {
      csv.cell(name);
      if (item.periods().isEmpty()) {
        csv.number(period + 1L, 0);
      } else {
        csv.text(item.period(period));
      }
      csv.number(item.instance().demand(period), places);
      for (int column = 0; column < columns.length; column++) {
        if (columns[column].length == 0) {
          csv.empty();
        } else {
          csv.number(columns[column][period], places);
        }
        if (column + 1 == SERIES_BEFORE_STATUS) {
          csv.cell(status);
        }
      }
      endLine(csv, proved, "");
      if (period % LINES_A_RUN == LINES_A_RUN - 1 && longest > LINES_A_RUN) {
        // So long an item has the output to itself.
        csv.moveTo(out);
      }
    }
  }

  private void endLine(CsvOutput csv, String proved, String reason) {
    if (hasProofs) {
      csv.text(proved);
    }
    if (hasReasons) {
      csv.text(reason);
    }
    csv.endRow();
  }
}
