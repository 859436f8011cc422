package io.minlot.instances.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.minlot.solver.Closing;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads an instance as the line protocol writes it, decimals included. */
public final class JsonInstance {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(
              DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();
  private static final String EXAMPLE =
      "Write one object a line, like {\"demand\":[6,6,11],\"minLot\":7}.";

  private JsonInstance() {}

  /** A line of the protocol, in either direction: one value, exact decimals and no key twice. */
  public static JsonNode tree(String line) throws JsonProcessingException {
    return JSON.readTree(line);
  }

  public static Item parse(String name, String line) {
    try {
      return of(name, tree(line));
    } catch (JsonProcessingException | NumberFormatException malformed) {
      String place =
          malformed instanceof JsonProcessingException json && json.getLocation() != null
              ? " at character " + json.getLocation().getColumnNr()
              : "";
      throw new BadInputException("this is not valid JSON" + place + ". " + EXAMPLE);
    }
  }

  /** Every value in a file, whether they stand one to a line or one fills it. */
  public static List<JsonNode> values(Path file) {
    try (InputStream in = Files.newInputStream(file);
        JsonParser parser = JSON.createParser(in)) {
      List<JsonNode> values = new ArrayList<>();
      while (parser.nextToken() != null) {
        values.add(
            JSON.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(parser));
      }
      return values;
    } catch (JsonProcessingException | NumberFormatException malformed) {
      String line =
          malformed instanceof JsonProcessingException json && json.getLocation() != null
              ? ", line " + json.getLocation().getLineNr()
              : "";
      throw new BadInputException(file + line + ": this is not valid JSON. " + EXAMPLE);
    } catch (IOException failure) {
      throw BadInputException.unreadable(file, failure);
    }
  }

  public static Item of(String name, JsonNode object) {
    List<BigDecimal> demand = numbers(object, "demand", Decimals::checked);
    if (!object.hasNonNull("minLot")) {
      throw new BadInputException("there is no \"minLot\". Give the minimum lot, or 0 for none.");
    }
    return terms(object, Decimals::checked).item(name, demand, List.of());
  }

  /** Vets a number, given what to call it. */
  public interface Check {
    BigDecimal of(String what, BigDecimal number);
  }

  public static Terms terms(JsonNode object, Check check) {
    Function<String, Optional<BigDecimal>> optional =
        field ->
            object.hasNonNull(field)
                ? Optional.of(number(field, object.get(field), check))
                : Optional.empty();
    return new Terms(
        optional.apply("minLot"),
        optional.apply("setupCost"),
        object.path("holdingCost").isArray()
            ? rates(object, check)
            : optional.apply("holdingCost").stream().toList(),
        optional.apply("openingStock"),
        object.hasNonNull("closing")
            ? Optional.of(closing(object.get("closing")))
            : Optional.empty());
  }

  private static List<BigDecimal> rates(JsonNode object, Check check) {
    int rates = object.get("holdingCost").size();
    int periods = object.path("demand").size();
    if (rates != periods) {
      throw new BadInputException(
          "holdingCost lists "
              + rates
              + " rates for "
              + periods
              + " periods. Give one number, or a rate for each period.");
    }
    return numbers(object, "holdingCost", check);
  }

  private static Closing closing(JsonNode value) {
    return switch (value.asText()) {
      case "exact" -> Closing.EXACT;
      case "free" -> Closing.FREE;
      default ->
          throw new BadInputException(
              "closing is " + shown(value) + ". Write \"exact\" or \"free\".");
    };
  }

  public static List<BigDecimal> numbers(JsonNode object, String field, Check check) {
    if (!object.path(field).isArray()) {
      throw new BadInputException(
          "there is no " + BadInputException.quote(field) + " list. " + EXAMPLE);
    }
    List<BigDecimal> numbers = new ArrayList<>();
    for (JsonNode value : object.get(field)) {
      numbers.add(number(field + " in period " + (numbers.size() + 1), value, check));
    }
    return numbers;
  }

  private static BigDecimal number(String what, JsonNode value, Check check) {
    if (!value.isNumber()) {
      throw new BadInputException(
          what
              + " is "
              + shown(value)
              + ", which is not a number. Write it like 12 or 12.5, without quotes.");
    }
    return check.of(what, value.decimalValue());
  }

  private static String shown(JsonNode value) {
    return BadInputException.quote(value.isTextual() ? value.asText() : value.toString());
  }
}
