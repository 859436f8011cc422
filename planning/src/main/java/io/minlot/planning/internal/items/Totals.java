package io.minlot.planning.internal.items;

import static io.minlot.protocol.internal.BadInputException.quote;

import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.Decimals;
import io.minlot.protocol.internal.Quantities;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the totals that their words alone do not prove: a row with no name, or with one like "North
 * total" or "Total Care". It is a total if it adds up the rows above, in its group or in all, or
 * stands first and adds up the rest. Each figure may have been rounded by half its last place.
 */
final class Totals {
  /** What a spreadsheet loses in adding up, as a share of the sum. */
  private static final double NOISE = 1e-12;

  private final BigDecimal[] sums;
  private int rows;

  /** The most decimal places of any figure so far: -2 if all are whole hundreds. */
  private int places = Integer.MIN_VALUE;

  private Totals(int periods) {
    sums = new BigDecimal[periods];
    Arrays.fill(sums, BigDecimal.ZERO);
  }

  /** Takes them out of a ledger with an item a row, and speaks of those that do not add up. */
  static void remove(Ledger ledger, Set<Account> unnamed) {
    List<Account> accounts = ledger.accounts;
    Set<Account> worded =
        accounts.stream()
            .filter(account -> account.labels.stream().anyMatch(Words.WITH_TOTAL::match))
            .collect(Collectors.toSet());
    if (worded.isEmpty() && unnamed.isEmpty()) {
      return;
    }
    int periods = ledger.layout.demand().size();
    Totals all = new Totals(periods);
    Totals group = new Totals(periods);
    Totals unbroken = new Totals(periods);
    Set<Account> totals = new HashSet<>();
    for (int index = 0; index < accounts.size(); index++) {
      Account account = accounts.get(index);
      boolean hasWord = worded.contains(account);
      boolean rounded = hasWord || index == accounts.size() - 1;
      if ((hasWord || unnamed.contains(account))
          && Stream.of(all, group, unbroken)
              .anyMatch(
                  sum -> sum.rows > (hasWord ? 0 : 1) && sum.matches(account.demand, rounded))) {
        totals.add(account);
        group = new Totals(periods);
        unbroken = new Totals(periods);
        continue;
      }
      if (index > 0 && account.line > accounts.get(index - 1).line + 1) {
        unbroken = new Totals(periods);
      }
      // The first row may itself be the total.
      if (index > 0 || !hasWord) {
        all.add(account.demand);
      }
      group.add(account.demand);
      unbroken.add(account.demand);
    }
    Account first = accounts.get(0);
    if (worded.contains(first) && all.rows > 1 && all.matches(first.demand, true)) {
      totals.add(first);
    }
    totals.forEach(total -> ledger.leftOut.total(total.line));
    accounts.removeIf(totals::contains);
    worded.removeAll(totals);
    doubt(ledger, worded);
  }

  /** One that is as large as all the plain rows together is hardly an item. */
  private static void doubt(Ledger ledger, Set<Account> worded) {
    if (worded.isEmpty()) {
      return;
    }
    Totals others = new Totals(ledger.layout.demand().size());
    ledger.accounts.stream()
        .filter(account -> !worded.contains(account))
        .forEach(account -> others.add(account.demand));
    boolean warned = false;
    for (Account account : ledger.accounts.stream().filter(worded::contains).toList()) {
      String start =
          ledger.table.place(account.line)
              + ": "
              + quote(account.name)
              + " does not add up the rows above it";
      if (others.rows > 1 && others.areAtMost(account.demand)) {
        account.spoil(
            start
                + ", but is as large as all of them. If it is a total, remove it. If not, rename"
                + " it.");
      } else if (!warned) {
        warned = true;
        ledger
            .file
            .notes()
            .accept(start + ", so it was planned as an item. If it is a total, remove it.");
      }
    }
  }

  /** Whether a last row with no labels adds up a column of the rows above. */
  static boolean addsUp(List<Quantities> parts, Quantities total) {
    Totals sum = new Totals(1);
    for (Quantities part : parts) {
      part.toList().forEach(value -> sum.add(Quantities.of(List.of(value))));
    }
    return sum.rows > 1 && sum.matches(total, true);
  }

  private void add(Quantities row) {
    rows++;
    places = Math.max(places, placesOf(row));
    Arrays.setAll(sums, period -> sums[period].add(row.get(period)));
  }

  private static int placesOf(Quantities row) {
    return row.toList().stream()
        .filter(value -> value.signum() != 0)
        .mapToInt(value -> value.stripTrailingZeros().scale())
        .max()
        .orElse(-Decimals.MAX_DIGITS);
  }

  private boolean areAtMost(Quantities row) {
    return Arrays.stream(sums).anyMatch(sum -> sum.signum() > 0)
        && IntStream.range(0, sums.length)
            .allMatch(period -> sums[period].compareTo(row.get(period)) <= 0);
  }

  /** However many rows were rounded, a total is no more than a quarter off. */
  private boolean matches(Quantities total, boolean rounded) {
    double slack =
        rounded && rows > 1
            ? (rows * Math.pow(10, -places)
                    + Math.pow(10, -Math.max(placesOf(total), Math.min(0, places))))
                / 2
            : 0;
    return IntStream.range(0, sums.length)
            .anyMatch(period -> total.get(period).signum() != 0 || sums[period].signum() == 0)
        && IntStream.range(0, sums.length)
            .allMatch(
                period -> {
                  double size = sums[period].abs().doubleValue();
                  return total.get(period).subtract(sums[period]).abs().doubleValue()
                      <= Math.min(slack, Math.max(1, size / 4)) + NOISE * size;
                });
  }
}
