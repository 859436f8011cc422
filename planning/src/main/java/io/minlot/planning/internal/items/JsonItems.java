package io.minlot.planning.internal.items;

import static io.minlot.protocol.internal.BadInputException.quote;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.JsonFile;
import io.minlot.planning.internal.cells.Limits;
import io.minlot.planning.internal.headings.Measure;
import io.minlot.planning.internal.headings.TermHeadings;
import io.minlot.planning.internal.headings.TermNotes;
import io.minlot.planning.internal.numbers.BadItem;
import io.minlot.planning.internal.numbers.Durations;
import io.minlot.planning.internal.periods.Calendar;
import io.minlot.planning.internal.values.Span;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Decimals;
import io.minlot.protocol.internal.Quantities;
import io.minlot.protocol.internal.Terms;
import io.minlot.protocol.internal.lines.InstanceJson;
import io.minlot.solver.Term;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Reads JSON whose entries are items, as in the line protocol. */
final class JsonItems {
  private static final List<String> NAMES = List.of("item", "name", "sku", "id");
  private static final int FIELDS_SHOWN = 20;

  private final String name;
  private final DemandFile file;
  private final FileOptions options;
  private final Listings listings;
  private final Durations durations;

  /** The term that each field gives, and in what unit of time. */
  private final Map<String, Optional<TermHeadings.Heading>> fields = new HashMap<>();

  private final Map<Term, String> used = new EnumMap<>(Term.class);
  private final Set<String> unused = new LinkedHashSet<>();

  JsonItems(String name, DemandFile file) {
    this.name = name;
    this.file = file;
    options = file.options();
    listings = new Listings(name, file);
    durations = new Durations(name, new Calendar(List.of(), "", true, options), options);
  }

  /** The items, if the entries are items. */
  Optional<List<Listing>> read(JsonFile json) throws IOException {
    json.entries(
        (number, entry) -> {
          boolean items = listings.size() > 0 || JsonFile.isItem(entry);
          if (items) {
            add(number, entry);
          }
          return items;
        });
    if (listings.size() == 0) {
      return Optional.empty();
    }
    if (!unused.isEmpty()) {
      file.notes()
          .accept(
              TermNotes.unused(
                  name,
                  "field "
                      + unused.stream()
                          .limit(FIELDS_SHOWN)
                          .map(BadInputException::quote)
                          .collect(joining(", "))));
    }
    file.notes()
        .accept(
            name
                + ": read "
                + DemandFile.count(listings.size(), "item")
                + " from JSON"
                + used.entrySet().stream()
                    .map(
                        field ->
                            "; the " + field.getKey().words() + " from " + quote(field.getValue()))
                    .collect(joining())
                + ".");
    return Optional.of(listings.finish());
  }

  private void add(long number, JsonNode entry) {
    String place = name + ", entry " + number;
    ObjectNode known = JsonNodeFactory.instance.objectNode();
    Map<Term, Optional<Span>> units = new EnumMap<>(Term.class);
    Optional<String> twice = sort(entry, known, units);
    String item =
        NAMES.stream()
            .map(known::path)
            .filter(value -> value.isTextual() || value.isNumber())
            .map(JsonNode::asText)
            .findFirst()
            .orElse(Long.toString(number));
    try {
      Limits.check(number, known.path("demand").size());
      if (Measure.isNoItem(item) && !options.isNone(Hint.MEASURE_COLUMN)) {
        throw new BadInputException(
            quote(item)
                + " seems to be no item. Call the list of demand \"demand\", or use"
                + " --measure-column none.");
      }
    } catch (BadInputException refusal) {
      throw refusal.at(place);
    }
    try {
      if (twice.isPresent()) {
        throw new BadItem(place + ": " + twice.get());
      }
      List<BigDecimal> demand =
          checked(place, () -> InstanceJson.numbers(known, "demand", Decimals::signedFromFile));
      Map<Term, List<BigDecimal>> own = new EnumMap<>(Term.class);
      checked(place, () -> InstanceJson.terms(known, JsonItems::termValue))
          .values()
          .forEach(
              (term, values) ->
                  own.put(
                      term,
                      units.containsKey(term)
                          ? durations.inPeriods(term, values, units.get(term), () -> place)
                          : values));
      List<BigDecimal> plan =
          checked(
              place,
              () ->
                  planField()
                      .map(field -> InstanceJson.numbers(known, field, Decimals::signedFromFile))
                      .orElse(List.of()));
      listings.add(item, () -> place, new Terms(own), Quantities.of(demand), List.of(), plan);
    } catch (BadItem bad) {
      listings.addUnreadable(item, bad.cause());
    }
  }

  /**
   * Puts an entry's fields under the protocol's names. A field under any other name for a term is
   * read like a column, and has its unit of time put in {@code units}.
   *
   * @return the complaint, if two fields give one term
   */
  private Optional<String> sort(JsonNode entry, ObjectNode known, Map<Term, Optional<Span>> units) {
    Optional<String> twice = Optional.empty();
    for (Map.Entry<String, JsonNode> field : entry.properties()) {
      String key = field.getKey();
      JsonNode value = field.getValue();
      Optional<TermHeadings.Heading> heading = fields.computeIfAbsent(key, this::headingOf);
      Optional<Term> term = heading.map(TermHeadings.Heading::term);
      boolean alias =
          term.filter(found -> !TermHeadings.squeezed(key).equalsIgnoreCase(found.field()))
              .isPresent();
      if (term.isEmpty() || (alias && term.get() == TermHeadings.SUPPLY && !value.isArray())) {
        String plain = key.strip().toLowerCase(Locale.ROOT);
        if (NAMES.contains(plain)
            || plain.equals("demand")
            || planField().equals(Optional.of(plain))) {
          known.set(plain, value);
        } else {
          unused.add(key);
        }
      } else if (!(alias
          && term.get().isLimit()
          && value.isNumber()
          && value.decimalValue().signum() == 0)) {
        used.putIfAbsent(term.get(), key);
        if (known.replace(term.get().field(), value) != null) {
          twice =
              Optional.of(
                  "two fields give the "
                      + term.get().words()
                      + ". Remove one, or choose with "
                      + Hint.columnOf(term.get()).flag()
                      + ".");
        }
        if (alias) {
          units.put(term.get(), heading.get().unit());
        }
      }
    }
    return twice;
  }

  private Optional<TermHeadings.Heading> headingOf(String key) {
    String text = TermHeadings.squeezed(key);
    for (Term term : Term.values()) {
      Optional<String> stated = options.get(Hint.columnOf(term));
      if (stated.map(TermHeadings::squeezed).orElse(term.field()).equalsIgnoreCase(text)) {
        return Optional.of(new TermHeadings.Heading(term, true, TermHeadings.unitOf(key)));
      }
    }
    Optional<TermHeadings.Heading> heading =
        TermHeadings.of(key).filter(found -> options.get(Hint.columnOf(found.term())).isEmpty());
    if (heading.isPresent() && text.equalsIgnoreCase(heading.get().term().field() + "s")) {
      Term term = heading.get().term();
      throw new BadInputException(
          name
              + ": the field "
              + quote(key)
              + " is not understood. If it is the "
              + term.words()
              + ", call it "
              + quote(term.field())
              + " or name it with "
              + Hint.columnOf(term).flag()
              + ". If not, use "
              + Hint.columnOf(term).flag()
              + " none.");
    }
    return heading;
  }

  private Optional<String> planField() {
    return options.get(Hint.PLAN_COLUMN).map(field -> field.strip().toLowerCase(Locale.ROOT));
  }

  private static BigDecimal termValue(String what, BigDecimal number) {
    return what.equals(TermHeadings.STOCK.field())
        ? Decimals.signedFromFile(what, number)
        : Decimals.fromFile(what, number);
  }

  /** What the protocol refuses spoils only this entry. */
  private static <T> T checked(String place, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInputException refusal) {
      throw new BadItem(place + ": " + refusal.getMessage());
    }
  }
}
