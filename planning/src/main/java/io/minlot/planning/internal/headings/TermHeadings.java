package io.minlot.planning.internal.headings;

import static java.util.Map.entry;

import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.values.Span;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Terms;
import io.minlot.solver.Term;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The headings under which a file may give the model's terms, and what is particular to each term
 * in a file. docs/files.md lists them.
 */
public final class TermHeadings {
  /** Takes a period that nets negative. Its rows add up, and one value is for one period. */
  public static final Term SUPPLY = Term.RECEIPTS;

  /** If negative, it is owed in the first period. */
  public static final Term STOCK = Term.OPENING_STOCK;

  /** Rows of past sales carry it too, where it belongs to the sale and not to the period. */
  public static final Term COST_OF_SALES = Term.UNIT_COST;

  /** Its value depends on the length of a period. */
  public static final Term RATE = Term.MAX_LOT;

  /** Says what a file's lead times count. */
  public static final Hint TIME_UNIT = new Hint(Terms.option(Term.LEAD_TIME) + "-unit");

  private static final List<Term> LOT_RULES =
      List.of(Term.MIN_LOT, Term.SETUP_COST, Term.LOT_MULTIPLE, Term.MAX_LOT);

  /** Patterns for a heading's {@link #squeezed} form. */
  private static final Map<Term, Names> NAMES =
      new EnumMap<>(
          Map.ofEntries(
              entry(
                  Term.MIN_LOT,
                  names(
                      "min(imum)?(lot|order|batch|purchase|production)(size)?|moq|bstmi|sizeminimum|mindest(los(groe?(ss|ß)e)?|bestellmenge)",
                      "")),
              entry(
                  Term.SETUP_COST,
                  names(
                      "setup(costs?)?|(ordering|fixedorder|changeover)costs?|costper(order|setup|lot)|losfx|rue?stkosten",
                      "ordercosts?|fixedcosts?")),
              entry(
                  Term.HOLDING_COST,
                  names(
                      "holding(costs?|rate)?|(inventory)?(holding|carrying)costs?|lagerkosten",
                      "storagecosts?")),
              entry(
                  Term.OPENING_STOCK,
                  names(
                      "(opening|initial|start(ing)?|begin(ning)?)(stock|inventory|onhand)|opening|anfangsbestand|(current)?(stock|inventory|quantity|qty|units)?(on|in)hand(stock|inventory)?",
                      "(current|available|in|unrestricted(use)?)?(stock|inventory)|(qty|quantity|units)(available|instock)|(opening|beginning)balance|actualqty|unrestricted|labst|qoh|soh|(lager)?bestand")),
              entry(
                  Term.MAX_LOT,
                  names(
                      "(production|max(imum)?|available)?capacity|maxlot|max(imum)?production|kapazitae?t",
                      "")),
              entry(
                  Term.LOT_MULTIPLE,
                  names(
                      "(lot|order|batch|qty|quantity|size|purchase)?(size|qty|quantity)?multiple|(order|lot)increment|round(ing)?val(ue)?|bstrf|rundungswert",
                      "")),
              entry(
                  Term.LEAD_TIME,
                  names(
                      "(supplier|vendor|purchase|purchasing|production|manufacturing|delivery)?leadtime(calculation)?|lead(?=days)|plifz|planneddeliv(ery)?time|planlieferzeit|lieferzeit",
                      "lt")),
              entry(
                  Term.RECEIPTS,
                  names(
                      "(sched(uled)?|expected|firm|open)?receipts|sched(uled)?(receipt|re?c(pts?)?)",
                      "receipt|sr|zugae?nge?|onorder|intransit|incoming|open(pos?|purchaseorders)|purchaseorders")),
              entry(
                  Term.SAFETY_STOCK,
                  names(
                      "(safety|buffer|min(imum)?)(stock|inventory)|safetystk|eisbe|(sicherheits|mindest)bestand",
                      "")),
              entry(
                  Term.MAX_STOCK,
                  names(
                      "max(imum)?(stock|inventory)|(storage|warehouse)capacity|mabst|hoe?chstbestand",
                      "")),
              entry(
                  Term.UNIT_COST,
                  names(
                      "(unit|standard|variable|(unit)?(production|purchase))costs?|costper(unit|piece)|(unit)?(purchase|cost)price|valuationrate|stue?ckkosten",
                      "")),
              entry(
                  Term.BACKLOG_COST,
                  names(
                      "(backlog(ging)?|backorder(ing)?|shortage)(costs?|penalty)|fehlmengenkosten",
                      ""))));

  static {
    // Any other term goes by its own names.
    for (Term term : Term.values()) {
      NAMES.putIfAbsent(term, names(squeezed(term.words()), squeezed(term.field())));
    }
  }

  /** Words of planning. A heading that has one and names no term is pointed out. */
  private static final Pattern RELATED =
      Pattern.compile(
          ".*(moq|stock|inventory|bestand|onhand|safety|lead|capacity|cost|kosten|price|multiple|setup|holding|backlog|backorder|receipt|onorder|transit|reorder|pastdue|overdue|returns|(lot|batch|pack)size|casepack|rounding|(min|max)(imum)?(lot|order|qty|quantity)|sizemax|bstma|bstfe|minbe|stprs|verpr|dzeit).*");

  private static final Pattern MONEY =
      Pattern.compile(".*(\\p{Sc}|\\b(eur|usd|gbp|chf)\\b).*", Pattern.CASE_INSENSITIVE);
  private static final Pattern TIME =
      Pattern.compile("second|hour|da[iy]|week|wk|month|tage|wochen");

  private static final Pattern SHARE_OR_YEAR =
      Pattern.compile("(?i)%|percent|year|\\byr\\b|annu|jahr|\\bp\\.? ?a\\b");
  private static final Pattern SHORT_TIME = Pattern.compile("(?i)[(\\[](h|hrs?|d|w)[)\\]]");

  private record Names(Pattern sure, Pattern vague) {}

  /**
   * A heading that names a term.
   *
   * @param sure whether it means that in any layout. "Stock" beside each period may be a result
   * @param unit the length of time that it states, as in "Lead time (days)" or "Capacity per week"
   */
  public record Heading(Term term, boolean sure, Optional<Span> unit) {}

  private TermHeadings() {}

  private static Names names(String sure, String vague) {
    String tail =
        ")(qty|quantity|level|(in|per)?(units?|pcs?|ea|pieces?|kg|eur|usd|gbp|chf|periods?)|per(order|lot|setup|batch)|(in|per)?(seconds|hours?|days?|weeks?|wks?|months?|tagen?|wochen))*";
    String head = "(mar[cd]|daily|weekly|monthly)?(";
    return new Names(
        Pattern.compile(head + sure + tail),
        Pattern.compile(vague.isEmpty() ? "(?!)" : head + vague + tail));
  }

  /** The terms that a column can give. */
  public static List<Term> terms() {
    return List.copyOf(NAMES.keySet());
  }

  /** In lower case, with only its letters and digits. */
  public static String squeezed(String heading) {
    return Words.plain(heading).replace(" ", "");
  }

  public static Optional<Heading> of(String heading) {
    if (heading.length() > 60 || heading.contains("%")) {
      return Optional.empty();
    }
    String text = squeezed(spelled(heading));
    for (Map.Entry<Term, Names> names : NAMES.entrySet()) {
      Term term = names.getKey();
      boolean sure = names.getValue().sure.matcher(text).matches();
      if (sure || names.getValue().vague.matcher(text).matches()) {
        // Stock may also be stated as its value or as days of cover, and a setup as its hours.
        boolean otherMeasure =
            term.kind() == Term.Kind.COST_A_LOT
                ? text.contains("hour")
                : term.kind() == Term.Kind.QUANTITY
                    && (MONEY.matcher(heading).matches()
                        || (unitOf(heading).isPresent()
                            && (term != RATE || text.contains("hour"))));
        return otherMeasure
            ? Optional.empty()
            : Optional.of(new Heading(term, sure, unitOf(heading)));
      }
    }
    return Optional.empty();
  }

  /** With "days" for "[d]". */
  private static String spelled(String heading) {
    return SHORT_TIME
        .matcher(heading)
        .replaceAll(unit -> Span.named(unit.group(1)).map(span -> span.word() + "s").orElse(""));
  }

  /**
   * A heading with a unit that stands apart from it, if that can change its meaning, as days, money
   * and percent can.
   */
  public static String withUnit(String heading, String unit) {
    // Alone, these are tonnes and metres.
    Optional<Span> span = Span.named(unit).filter(any -> !Words.plain(unit).matches("[tm]"));
    if (span.isPresent()) {
      return heading + " " + span.get().word() + "s";
    }
    return MONEY.matcher(unit).matches()
            || TIME.matcher(squeezed(unit)).find()
            || SHARE_OR_YEAR.matcher(unit).find()
        ? heading + " " + unit
        : heading;
  }

  /** SAP's planned delivery time is in days without saying so. */
  public static Optional<Span> unitOf(String heading) {
    String text = squeezed(spelled(heading));
    Matcher time = TIME.matcher(text);
    if (time.find()) {
      return Span.named(time.group().replace("dai", "day"));
    }
    return Optional.of(Span.DAY).filter(day -> text.matches(".*(plifz|planneddeliv|planliefer).*"));
  }

  /** Whether a heading has a word of planning, or is a slip of one letter from a term's name. */
  public static boolean resemblesATerm(String heading) {
    String text = squeezed(heading);
    return text.length() < 60
        && (RELATED.matcher(text).matches()
            || of(heading).isPresent()
            || NAMES.keySet().stream()
                .flatMap(term -> Stream.of(term.field(), term.words()))
                .anyMatch(name -> !Collections.disjoint(slips(squeezed(name)), slips(text))));
  }

  /** A word, and the same without each one of its letters. */
  private static Set<String> slips(String word) {
    return IntStream.rangeClosed(0, word.length())
        .mapToObj(at -> word.substring(0, at) + word.substring(Math.min(word.length(), at + 1)))
        .collect(Collectors.toSet());
  }

  /** With nothing to shape the lots the plan is the demand, which nobody means to ask. */
  public static void requireLotRule(Predicate<Term> given) {
    for (Term term : LOT_RULES) {
      if (given.test(term)) {
        return;
      }
    }
    throw new BadInputException(
        "the minimum lot is missing. Give it with --min-lot or --min-lot-column, or use --min-lot"
            + " 0 for none.");
  }
}
