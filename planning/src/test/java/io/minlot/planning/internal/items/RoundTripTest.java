package io.minlot.planning.internal.items;

import static io.minlot.planning.internal.items.Samples.LOT_OF_SEVEN;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Decimals;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.Terms;
import io.minlot.solver.Term;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random items in any layout come back the same, or are refused. */
class RoundTripTest {
  /** For a longer search, set the property minlot.sheets. */
  private static final int SHEETS = Integer.getInteger("minlot.sheets", 100);

  @ParameterizedTest
  @EnumSource
  void itemsComeBackTheSameOrAreRefused(RandomSheet.Shape shape) throws IOException {
    int read = 0;
    List<String> misread = new ArrayList<>();
    for (int seed = 0; seed < SHEETS; seed++) {
      RandomSheet sheet = new RandomSheet(shape, seed);
      Saved way = List.of(Saved.values()).get(seed % Saved.values().length);
      Terms options =
          sheet.items.get(0).terms().containsKey(Term.MIN_LOT) ? Terms.NONE : LOT_OF_SEVEN;
      List<Listing> items;
      try {
        items =
            new DemandFile(FileOptions.NONE, options, note -> {})
                .read("sales", new ByteArrayInputStream(way.of(sheet.rows)));
      } catch (BadInputException refusal) {
        continue;
      }
      if (!areTheSame(items, sheet, options)) {
        misread.add(
            "seed "
                + seed
                + " as "
                + way
                + ": "
                + sheet.rows.stream().map(row -> String.join("|", row)).collect(joining("~"))
                + " gave "
                + Samples.shown(items));
      }
      read += items.stream().allMatch(Listing.Read.class::isInstance) ? 1 : 0;
    }
    assertThat(misread).isEmpty();
    // Numbered items over numbered periods are often in doubt.
    assertThat(read)
        .isGreaterThan(SHEETS * (shape == RandomSheet.Shape.ITEM_A_COLUMN ? 3 : 8) / 10);
  }

  private static boolean areTheSame(List<Listing> items, RandomSheet sheet, Terms options) {
    return items.size() == sheet.items.size()
        && IntStream.range(0, items.size())
            .allMatch(
                index -> {
                  RandomSheet.Written written = sheet.items.get(index);
                  Listing listing = items.get(index);
                  return (sheet.shape == RandomSheet.Shape.SERIES
                          || listing.name().equals(written.name()))
                      && (listing instanceof Listing.Unreadable
                          || isTheSame(listing.item(), expected(written, options)));
                });
  }

  private static boolean isTheSame(Item item, Item expected) {
    return item.instance().equals(expected.instance()) && item.units().equals(expected.units());
  }

  /** A period that nets negative is a receipt. */
  private static Item expected(RandomSheet.Written item, Terms options) {
    List<BigDecimal> receipts =
        IntStream.range(0, item.demand().size())
            .mapToObj(
                period ->
                    item.demand()
                        .get(period)
                        .negate()
                        .max(BigDecimal.ZERO)
                        .add(
                            item.terms().containsKey(Term.RECEIPTS)
                                ? item.value(Term.RECEIPTS, period)
                                : BigDecimal.ZERO))
            .map(Decimals::plain)
            .toList();
    return new Terms(item.terms())
        .with(Term.RECEIPTS, receipts)
        .or(options)
        .item(item.name(), item.demand().stream().map(BigDecimal.ZERO::max).toList(), List.of());
  }
}
