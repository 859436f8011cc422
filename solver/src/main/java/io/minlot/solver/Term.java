package io.minlot.solver;

import java.util.List;

/**
 * The model's terms: all of an {@link Instance} but its demand.
 *
 * <p>Code that only carries terms, such as a file format, loops over this table with {@link
 * Instance#values} and {@link Instance.Builder#set}. Later releases may add terms and kinds.
 */
public enum Term {
  /** See {@link Instance#minLot}. */
  MIN_LOT("minLot", "minimum lot", Kind.QUANTITY, 0, false, "The smallest lot allowed; 0 for none"),

  /** See {@link Instance#setupCost(int)}. */
  SETUP_COST("setupCost", "setup cost", Kind.COST_A_LOT, 0, true, "The cost of each lot"),

  /** See {@link Instance#holdingCost}. */
  HOLDING_COST(
      "holdingCost",
      "holding cost",
      Kind.COST_A_UNIT,
      1,
      true,
      "The cost of a unit in stock at the end of a period"),

  /** See {@link Instance#openingStock}. */
  OPENING_STOCK(
      "openingStock",
      "opening stock",
      Kind.QUANTITY,
      0,
      false,
      "The stock before the first period"),

  /** See {@link Instance#closing}. */
  CLOSING(
      "closing",
      "closing rule",
      Kind.CHOICE,
      0,
      false,
      "Whether stock may end above the safety stock"),

  /** See {@link Instance#maxLot}. */
  MAX_LOT("maxLot", "capacity", Kind.QUANTITY, Term.NONE, true, "The most that a period can make"),

  /** See {@link Instance#lotMultiple}. */
  LOT_MULTIPLE(
      "lotMultiple",
      "lot multiple",
      Kind.QUANTITY,
      0,
      false,
      "What each lot is a multiple of; 0 for any quantity"),

  /** See {@link Instance#leadTime}. */
  LEAD_TIME(
      "leadTime",
      "lead time",
      Kind.PERIODS,
      0,
      false,
      "The periods from a lot's release to its arrival"),

  /** See {@link Instance#receipts}. */
  RECEIPTS(
      "receipts",
      "receipt",
      Kind.QUANTITY,
      0,
      true,
      "Supply already on its way, arriving in each period"),

  /** See {@link Instance#safetyStock}. */
  SAFETY_STOCK(
      "safetyStock",
      "safety stock",
      Kind.QUANTITY,
      0,
      true,
      "The least stock at the end of a period"),

  /** See {@link Instance#maxStock}. */
  MAX_STOCK(
      "maxStock",
      "maximum stock",
      Kind.QUANTITY,
      Term.NONE,
      true,
      "The most stock at the end of a period"),

  /** See {@link Instance#unitCost}. */
  UNIT_COST("unitCost", "unit cost", Kind.COST_A_UNIT, 0, true, "The cost of each unit made"),

  /** See {@link Instance#backlogCost}. */
  BACKLOG_COST(
      "backlogCost",
      "backlog cost",
      Kind.COST_A_UNIT,
      Term.NONE,
      true,
      "Allows shortages, at this cost a unit and period under the safety stock");

  /** The value of a limit that is absent, and of the backlog cost where no shortage is allowed. */
  public static final long NONE = Long.MAX_VALUE;

  /** What a term's values measure, which says how they change with the units. */
  public enum Kind {
    /** Units of the item, like demand. */
    QUANTITY,

    /** Money for each lot. */
    COST_A_LOT,

    /** Money for each unit of the item. */
    COST_A_UNIT,

    /** A place in {@link Term#choices}. */
    CHOICE,

    /** A number of periods. */
    PERIODS
  }

  private final String field;
  private final String words;
  private final Kind kind;
  private final long defaultValue;
  private final boolean mayVary;
  private final String meaning;

  Term(String field, String words, Kind kind, long defaultValue, boolean mayVary, String meaning) {
    this.field = field;
    this.words = words;
    this.kind = kind;
    this.defaultValue = defaultValue;
    this.mayVary = mayVary;
    this.meaning = meaning;
  }

  /** {@return its name in the line protocol and in {@link Instance.Builder}} */
  public String field() {
    return field;
  }

  /** {@return its name in a sentence, such as "minimum lot"} */
  public String words() {
    return words;
  }

  /** {@return what it means, in a line for a user} */
  public String meaning() {
    return meaning;
  }

  /** {@return what its values measure} */
  public Kind kind() {
    return kind;
  }

  /** {@return its value where none is given} */
  public long defaultValue() {
    return defaultValue;
  }

  /** {@return whether it may have a value for each period} */
  public boolean mayVary() {
    return mayVary;
  }

  /** {@return whether it is an upper limit, which single periods may lack: see {@link #NONE}} */
  public boolean isLimit() {
    return kind == Kind.QUANTITY && defaultValue == NONE;
  }

  /** {@return whether the line protocol always states it} */
  public boolean isRequired() {
    return this == MIN_LOT;
  }

  /** {@return the words for the values of a {@link Kind#CHOICE}, and none for another kind} */
  public List<String> choices() {
    return this == CLOSING ? List.of("exact", "free") : List.of();
  }
}
