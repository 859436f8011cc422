package io.minlot.instances.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemandFileTest {
  private static final Terms TERMS = Terms.NONE;

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private static FileLayout layout(String column, String columns, DecimalMark mark) {
    return new FileLayout(
        Optional.ofNullable(column),
        Optional.ofNullable(columns),
        Optional.empty(),
        Optional.empty(),
        Optional.ofNullable(mark));
  }

  private List<Item> read(String text, FileLayout layout) throws IOException {
    return DemandFile.read(
        Files.writeString(folder.resolve("sales.csv"), text), layout, TERMS, notes::add);
  }

  private List<String> demand(String text, FileLayout layout) throws IOException {
    Item item = read(text, layout).get(0);
    return Arrays.stream(item.instance().demand())
        .mapToObj(value -> item.units().quantity(value).toPlainString())
        .toList();
  }

  @Test
  void anItemARowKeepsNamesAndPeriodsAndIgnoresOtherColumns() throws IOException {
    List<Item> items =
        read(
            "\uFEFFCode,W1,W2,Note\r\n007, 3 ,4,x\r\n\"A, B\",0,5,y\r\n",
            layout(null, "w1..W2", null));
    assertThat(items).extracting(Item::name).containsExactly("007", "A, B");
    assertThat(items.get(0).instance().demand()).containsExactly(3, 4);
    assertThat(items.get(1).periods()).containsExactly("W1", "W2");
  }

  @Test
  void aSeriesBesideItsLabelsNeedsNoOption() throws IOException {
    assertThat(demand("Month,Sales\nJan,0.1\nFeb,2", FileLayout.UNSTATED))
        .containsExactly("0.1", "2");
    assertThat(demand("Month;Sales, net\nJan;1.200,5\nFeb;2\n", FileLayout.UNSTATED))
        .containsExactly("1200.5", "2");
  }

  @Test
  void totalsAndFootersAreLeftOutAloud() throws IOException {
    assertThat(
            demand(
                "Month,Sales\nJan,1\nFeb,\nMar,2\nTotal,3\n,\nSource: our shop,\n",
                FileLayout.UNSTATED))
        .containsExactly("1", "0", "2");
    assertThat(String.join("\n", notes))
        .contains(
            "line 5: left out as a total",
            "line 7 and below: left out as a footer",
            "no demand (1 of them)");
  }

  @Test
  void aNumberThatReadsTwoWaysNeedsTheDecimalMark() throws IOException {
    String text = "Day;Orders\n1;539.577\n";
    assertThatThrownBy(() -> read(text, FileLayout.UNSTATED))
        .hasMessageContainingAll("line 2", "539.577", "--decimal");
    assertThat(demand(text, layout(null, null, DecimalMark.POINT))).containsExactly("539.577");
    assertThat(demand(text, layout(null, null, DecimalMark.COMMA))).containsExactly("539577");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Item,W1,W2/A,1,-3        | W1..W2 | line 2, column "W2": demand is -3, but it cannot be negative
          Item,W1,W2/A,1,2/B,n.a,2 | W1..W2 | line 3, column "W1": demand is "n.a", which is not a number
          Item,W1,W2/A,1,NaN       | W1..W2 | not a number
          Item,W1,W2/A,1,1e999     | W1..W2 | line 2, column "W2": demand is "1E+999", which is too large
          Item,W1,W2/A,1,9223372036854775808 | W1..W2 | line 2: the numbers are too large to solve exactly
          Item,W1,W2/A,1           | W1..W2 | line 2 ends before column "W2"
          Item,W1,W2/A,1,2,5       | W1..W2 | line 2 has 4 cells, but the header has 3
          Item,W1,W2/A,1,2         | W1..W3 | has no column "W3". For --columns, choose from "Item", "W1", "W2"
          Item,W1,W2/A,1,2         | W2..W1 | runs backwards
          Item,W1,W1/A,1,2         | W1..W1 | 2 columns named "W1"
          Item,W1,W2/A,1,2         |        | --columns FIRST..LAST
          Item,W1,W2               | W1..W2 | has no rows of demand
          5/6/7                    |        | line 1 holds numbers
          Week,Sales/1,5/1,6       |        | repeats a period
          """)
  void badInputIsRefusedWithItsPlace(String lines, String columns, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n'), layout(null, columns, null)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
