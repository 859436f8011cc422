package io.minlot.instances.internal.files;

import io.minlot.instances.internal.Terms;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A part of the model that a file may give for each item. */
enum Term {
  MIN_LOT(
      Hint.MIN_LOT_COLUMN,
      "minLot",
      "the minimum lot",
      "min(imum)? ?(lot|order|batch)( ?(size|quantity|qty))?|moq|mindestlos(groe?(ss|ß)e)?"),
  OPENING_STOCK(
      Hint.OPENING_STOCK_COLUMN,
      "openingStock",
      "the opening stock",
      "(opening|initial|starting|beginning) ?(stock|inventory)|(stock )?on"
          + " ?hand|opening|anfangsbestand"),
  SETUP_COST(
      Hint.SETUP_COST_COLUMN,
      "setupCost",
      "the setup cost",
      "set ?up( ?costs?)?|ordering ?cost|rustkosten"),
  HOLDING_COST(
      Hint.HOLDING_COST_COLUMN,
      "holdingCost",
      "the holding cost",
      "holding( ?(costs?|rate))?|carrying ?cost|lagerkosten");

  final Hint option;
  final String field;
  final String words;
  private final Pattern names;

  Term(Hint option, String field, String words, String names) {
    this.option = option;
    this.field = field;
    this.words = words;
    this.names = Pattern.compile(names);
  }

  boolean isNamed(String heading) {
    return names.matcher(Words.plain(heading)).matches();
  }

  boolean isIn(Terms terms) {
    return switch (this) {
      case MIN_LOT -> terms.minLot().isPresent();
      case OPENING_STOCK -> terms.openingStock().isPresent();
      case SETUP_COST -> terms.setupCost().isPresent();
      case HOLDING_COST -> !terms.holdingCosts().isEmpty();
    };
  }

  static Terms terms(Map<Term, BigDecimal> values) {
    Function<Term, Optional<BigDecimal>> value = term -> Optional.ofNullable(values.get(term));
    return new Terms(
        value.apply(MIN_LOT),
        value.apply(SETUP_COST),
        value.apply(HOLDING_COST).stream().toList(),
        value.apply(OPENING_STOCK),
        Optional.empty());
  }
}
