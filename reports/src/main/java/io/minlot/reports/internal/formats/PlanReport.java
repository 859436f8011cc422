package io.minlot.reports.internal.formats;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.reports.internal.tables.Columns;
import io.minlot.reports.internal.tables.Sheet;
import io.minlot.results.internal.files.ResultFiles;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The page of {@code solve --report}.
 *
 * @param verdict the total, in a sentence
 * @param saving what the plans save over the round-up rule, or why that is not known
 * @param drawings the items that the page can draw
 */
public record PlanReport(
    String verdict, String saving, List<Line> lines, List<Drawing> drawings, String command) {
  /** A browser lays out a longer table slowly. The CSV file has every item. */
  private static final int ROWS_SHOWN = 2000;

  /** One item's totals, in the user's units. */
  public record Line(
      String item,
      String status,
      Optional<BigDecimal> demand,
      Optional<BigDecimal> lots,
      Optional<BigDecimal> cost,
      Optional<BigDecimal> roundUpCost) {}

  /** One item period by period. A list that does not apply is empty. */
  public record Drawing(
      String item,
      String summary,
      List<String> periods,
      List<BigDecimal> demand,
      List<BigDecimal> lots,
      List<BigDecimal> stock,
      List<BigDecimal> releases,
      List<BigDecimal> shortage,
      List<BigDecimal> roundUpStock) {}

  public Path write(Path folder) {
    String html = HtmlReport.render("plans.jte", this);
    Sheet.write(List.of(sheet(lines)), folder);
    ResultFiles.writeText(folder.resolve(ReportFiles.HTML), html);
    return folder.resolve(ReportFiles.HTML);
  }

  public Sheet sheet() {
    return sheet(lines.subList(0, Math.min(ROWS_SHOWN, lines.size())));
  }

  public String limits() {
    return (drawings.size() < lines.size()
            ? "The first " + Figures.count(drawings.size(), "item") + " can be drawn. "
            : "")
        + (lines.size() > ROWS_SHOWN
            ? "The first "
                + Figures.count(ROWS_SHOWN)
                + " are listed, and tables/items.csv has all "
                + Figures.count(lines.size())
                + "."
            : "");
  }

  private static Sheet sheet(List<Line> lines) {
    Columns<Line> columns =
        new Columns<>(lines)
            .words("Item", Line::item)
            .words("Status", Line::status)
            .exact("Demand", Line::demand)
            .exact("Lots", Line::lots)
            .exact("Cost", Line::cost);
    if (lines.stream().anyMatch(line -> line.roundUpCost().isPresent())) {
      columns
          .exact("Round-up cost", Line::roundUpCost)
          .exact(
              "Saving",
              line -> line.roundUpCost().flatMap(rule -> line.cost().map(rule::subtract)));
    }
    return columns.sheet(Sheet.Name.ITEMS);
  }

  public String json() {
    return new ObjectMapper().valueToTree(drawings).toString();
  }
}
