package io.minlot.planning.internal.items;

import static io.minlot.planning.internal.items.Samples.LOT_OF_SEVEN;
import static io.minlot.planning.internal.items.Samples.workbook;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.Terms;
import io.minlot.solver.Instance;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class DemandFileTest {
  private final List<String> notes = new ArrayList<>();

  /** Options are written like {@code COLUMN=Sales DECIMAL=comma}. */
  private List<Item> read(byte[] file, String options, Terms terms) {
    FileOptions all = FileOptions.NONE;
    for (String option : options == null ? new String[0] : options.split(" ", -1)) {
      all =
          all.with(
              new Hint(
                  "--"
                      + option
                          .substring(0, option.indexOf('='))
                          .toLowerCase(Locale.ROOT)
                          .replace('_', '-')),
              option.substring(option.indexOf('=') + 1));
    }
    return new DemandFile(all, terms, notes::add)
        .read("sales", new ByteArrayInputStream(file)).stream().map(Listing::item).toList();
  }

  /** A tilde ends a line. */
  private List<Item> read(String lines, String options) {
    return read(lines.replace('~', '\n').getBytes(UTF_8), options, LOT_OF_SEVEN);
  }

  private static String shown(List<Item> items) {
    return items.stream()
        .map(
            item ->
                item.name()
                    + ":"
                    + Arrays.stream(item.instance().demand())
                        .mapToObj(value -> item.units().quantity(value).toPlainString())
                        .collect(joining(" ")))
        .collect(joining("; "));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "read.txt", delimiterString = "=>", quoteCharacter = '`')
  void anOrdinaryFileGivesItsDemand(String lines, String options, String demand) {
    assertThat(shown(read(lines, options))).isEqualTo(demand);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "refused.txt", delimiterString = "=>", quoteCharacter = '`')
  void aDoubtfulFileIsRefusedWithTheCause(String lines, String options, String message) {
    assertThatThrownBy(() -> read(lines, options))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,",
    "x-UTF-16LE-BOM,",
    "UTF-16,",
    "UTF-16LE,",
    "X-UTF-32LE-BOM,",
    "windows-1252,",
    "IBM850, ENCODING=IBM850"
  })
  void namesSurviveTheirEncoding(String charset, String options) {
    assertThat(
            shown(
                read(
                    "Item\tW1\tW2\r\nTür\t3\t4\r\n".getBytes(Charset.forName(charset)),
                    options,
                    LOT_OF_SEVEN)))
        .isEqualTo("Tür:3 4");
  }

  @Test
  void aCodePageThatIsNotWesternIsAskedFor() {
    assertThatThrownBy(
            () ->
                read(
                    "Item,W1,W2\nДверь,3,4\n".getBytes(Charset.forName("windows-1251")),
                    null,
                    LOT_OF_SEVEN))
        .hasMessageContainingAll("line 2", "--encoding");
  }

  @Test
  void whatWasReadAndLeftOutIsSaid() {
    read("Our shop~Month,Sales~Jan,1~Feb,~Mar,2~Total,3~,~Source: the till,", null);
    assertThat(String.join("\n", notes))
        .contains(
            "line 1: left out as titles",
            "line 6: left out as a total",
            "line 8 and below: left out as a footer",
            "one series of 3 periods",
            "no demand (1 of them)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Row Labels,Jan,Feb~Bikes,5,7~A,1,2~B,4,5 => line 2 is the sum of the rows next to it
          Item,Jan,Feb~A,1,2~B,4,5~North,5,7 => line 4 is the sum of the rows next to it
          Item,Week,Unit,Qty~A,1,EA,10~A,1,BOX,2~A,2,EA,1 => rows that differ in "Unit" were added up
          Item,Week,Qty~A,51,1~A,52,2~A,1,3 => If they run across a new year
          """)
  void whatMayNotBeMeantIsWarnedOf(String lines, String warning) {
    read(lines, null);
    assertThat(notes).anyMatch(note -> note.contains(warning));
  }

  @Test
  void aCleanFileGetsOneLine() {
    read("Item,Jan,Feb~A,1,2~B,1,2~C,3,3", null);
    assertThat(notes).hasSize(1);
  }

  @Test
  void periodsThatLongRowsLeaveOutGetLabels() {
    assertThat(read("Item,Week,Qty~A,2026-W52,1~A,2027-W01,2", null).get(0).periods())
        .containsExactly("2026-W52", "2026-W53", "2027-W01");
    assertThat(read("Item,Date,Qty~A,31.01.2026,1~A,31.03.2026,2", null).get(0).periods())
        .containsExactly("31.01.2026", "2026-02", "31.03.2026");
  }

  @Test
  void columnsGiveEachItemItsOwnTerms() {
    byte[] wide =
        "SKU,MOQ,On hand,Setup cost,Holding cost,W1,W2\nA,10,1.5,20,0.5,3,4\nB,,,,,5,6\n"
            .getBytes(UTF_8);
    assertThat(read(wide, "MIN_LOT_COLUMN=moq", LOT_OF_SEVEN))
        .extracting(Item::instance)
        .containsExactly(
            Instance.builder()
                .demand(30, 40)
                .minLot(100)
                .openingStock(15)
                .setupCost(2000)
                .holdingCost(5)
                .build(),
            Instance.builder().demand(5, 6).minLot(7).build());
    assertThatThrownBy(() -> read(wide, null, Terms.NONE))
        .hasMessageContaining("line 3: the minimum lot is missing");
    assertThat(read(wide, null, LOT_OF_SEVEN).get(0).instance().minLot()).isEqualTo(70);

    assertThat(
            read(
                    "Item,Week,Qty,Min lot,Holding\nA,2,4,,3\nA,1,3,9,2\n".getBytes(UTF_8),
                    null,
                    Terms.NONE)
                .get(0)
                .instance())
        .isEqualTo(Instance.builder().demand(3, 4).minLot(9).holdingCost(2, 3).build());
  }

  @Test
  void aWorkbookIsReadAsItsCellsShow() throws IOException {
    List<Item> items = read(workbook(1), null, LOT_OF_SEVEN);
    assertThat(shown(items)).isEqualTo("007:0.3 1.234 1 0");
    assertThat(items.get(0).periods()).startsWith("2026-01-01", "2026-02-01");

    assertThatThrownBy(() -> read(workbook(2), null, LOT_OF_SEVEN))
        .hasMessageContainingAll("--sheet", "\"Plant 2\"");
    assertThat(shown(read(workbook(2), "SHEET=3", LOT_OF_SEVEN))).isEqualTo("007:0.3 1.234 2 0");
  }

  @Test
  void whatIsPastALimitIsRefused() throws IOException {
    assertThatThrownBy(() -> read("[".repeat(100_000), null)).hasMessageContaining("20 levels");
    assertThatThrownBy(() -> read("Sales~" + "1".repeat(17 << 20), null))
        .hasMessageContaining("16 million characters");

    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int written = 0; written <= 1024; written++) {
        zip.write(megabyte);
      }
    }
    assertThatThrownBy(() -> read(bomb.toByteArray(), null, LOT_OF_SEVEN))
        .hasMessageContaining("limit of 1 GB");
  }
}
