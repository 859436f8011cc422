package io.minlot.planning.internal.items;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.JsonFile;
import io.minlot.planning.internal.cells.Limits;
import io.minlot.planning.internal.layout.TermHeadings;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Decimals;
import io.minlot.protocol.internal.Terms;
import io.minlot.protocol.internal.lines.InstanceJson;
import io.minlot.solver.Term;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads JSON whose entries are items, as in the line protocol. */
final class JsonItems {
  private static final List<String> NAMES = List.of("item", "name", "sku", "id");

  private JsonItems() {}

  /** The items, if the entries are items. What an entry leaves out comes from {@code terms}. */
  static Optional<List<Listing>> read(JsonFile json, String name, Terms terms, FileOptions options)
      throws IOException {
    List<Listing> items = new ArrayList<>();
    json.entries(
        (number, entry) -> {
          if (!JsonFile.isItem(entry) && items.isEmpty()) {
            return false;
          }
          try {
            Limits.check(number, 1);
            items.add(item(Long.toString(number), entry, terms, options));
            return true;
          } catch (BadInputException refusal) {
            throw refusal.at(name + ", entry " + number);
          }
        });
    return items.isEmpty() ? Optional.empty() : Optional.of(items);
  }

  private static Listing item(String number, JsonNode entry, Terms terms, FileOptions options) {
    ObjectNode fields = JsonNodeFactory.instance.objectNode();
    entry.properties().forEach(field -> fields.set(fieldOf(field.getKey()), field.getValue()));
    String name =
        NAMES.stream()
            .map(fields::path)
            .filter(value -> value.isTextual() || value.isNumber())
            .map(JsonNode::asText)
            .findFirst()
            .orElse(number);
    List<BigDecimal> demand = InstanceJson.numbers(fields, "demand", Decimals::fromFile);
    Limits.check(1, demand.size());
    return Listing.of(
        name,
        InstanceJson.terms(fields, Decimals::fromFile).or(terms),
        demand,
        List.of(),
        options
            .get(Hint.PLAN_COLUMN)
            .map(field -> InstanceJson.numbers(fields, fieldOf(field), Decimals::signedFromFile)));
  }

  /** The protocol's name for a field, so that min_lot is not passed over as unknown. */
  private static String fieldOf(String key) {
    return TermHeadings.termOf(key).map(Term::field).orElse(key.strip().toLowerCase(Locale.ROOT));
  }
}
