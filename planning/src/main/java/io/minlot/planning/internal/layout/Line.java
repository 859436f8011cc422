package io.minlot.planning.internal.layout;

import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.headings.Measure;
import io.minlot.planning.internal.values.DecimalMark;
import io.minlot.planning.internal.values.Errors;
import io.minlot.planning.internal.values.PeriodLabel;
import io.minlot.planning.internal.values.SheetDays;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.Decimals;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The evidence about one row that may be a header.
 *
 * @param isData whether it holds quantities, or starts with a period
 * @param names how many of its cells are known headings. A list of periods counts as two
 */
public record Line(Row row, boolean isData, boolean holdsUnits, long names) {

  /** {@code below} is the first cell of the next row, or empty. */
  public static Line of(Row row, String below) {
    boolean periods = listsPeriods(row, below);
    boolean data = !periods && holdsData(row);
    long names =
        row.filled().stream().limit(100).filter(Line::isHeading).count() + (periods ? 2 : 0);
    boolean units =
        (row.cell(0).isEmpty() && names == 0 && !data)
            || (!periods
                && row.filled().stream()
                    .allMatch(cell -> Words.UNIT.match(cell) || cell.matches("[(\\[]\\D*[)\\]]|-+"))
                && !row.filled().stream().allMatch("-"::equals));
    return new Line(row, data, units, names);
  }

  int width() {
    return row.width();
  }

  private static boolean namesItems(String cell) {
    return Words.ITEM.match(cell) || Words.NAME.match(cell);
  }

  private static boolean isHeading(String cell) {
    return !Decimals.isDigits(cell)
        && (namesItems(cell) || Words.PERIOD.match(cell) || Words.QUANTITY.match(cell));
  }

  private static boolean isPeriod(String cell) {
    return PeriodLabel.of(cell).filter(PeriodLabel::isFamiliar).isPresent();
  }

  private static boolean holdsData(Row row) {
    return isPeriod(row.cell(0))
        || row.filled().stream().anyMatch(DecimalMark::eitherReads)
        || row.filled().stream()
            .skip(1)
            .anyMatch(
                cell ->
                    (Words.MISSING.match(cell) || Errors.isError(cell))
                        && !isHeading(cell)
                        && !cell.equalsIgnoreCase("value")
                        && !namesItems(row.cell(0)));
  }

  /** Two or more names of periods, or numbers that their label or their order marks as headings. */
  private static boolean listsPeriods(Row row, String below) {
    // Above a record's demand, the corner may have the item's code.
    boolean overDemand = Measure.of(below).isDemand() && Measure.of(row.cell(0)) == Measure.UNKNOWN;
    List<String> cells =
        row.cells().stream()
            .skip(overDemand ? 1 : 0)
            .filter(cell -> !cell.isEmpty())
            .limit(200)
            .toList();
    List<String> numbers = cells.stream().filter(DecimalMark::eitherReads).toList();
    if (numbers.isEmpty()) {
      return cells.stream().filter(Line::isPeriod).count() > 1;
    }
    String label = row.cell(0);
    // Years, or their totals beside the months.
    if (namesItems(label) && numbers.stream().allMatch(number -> number.matches("(19|20)\\d\\d"))) {
      return true;
    }
    // Item codes, over the periods that run down the side.
    if ((Words.PERIOD.match(label) || (label.isEmpty() && !DecimalMark.eitherReads(below)))
        && numbers.size() > 1
        && isPeriod(below)) {
      return true;
    }
    boolean labelled =
        label.isEmpty() || namesItems(label) || Words.PERIOD.match(label) || overDemand;
    boolean steady =
        PeriodLabel.countUp(numbers)
            || SheetDays.areSteady(numbers)
            || (numbers.size() > 1
                && numbers.stream()
                    .allMatch(
                        number ->
                            PeriodLabel.of(number).filter(PeriodLabel::isAbsolute).isPresent()));
    return labelled
        ? steady || countAcrossNewYear(numbers)
        : steady && numbers.size() > 5 && !DecimalMark.eitherReads(label);
  }

  private static boolean countAcrossNewYear(List<String> numbers) {
    return Set.copyOf(numbers).size() > 2
        && IntStream.range(1, numbers.size())
            .allMatch(
                index ->
                    numbers.get(index).matches("0?1")
                        || PeriodLabel.countUp(numbers.subList(index - 1, index + 1)));
  }
}
