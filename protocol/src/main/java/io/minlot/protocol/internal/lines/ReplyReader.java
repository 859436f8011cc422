package io.minlot.protocol.internal.lines;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.lines.CandidateFailure.Kind;
import io.minlot.solver.Instance;
import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Reads one outside solver's lines of the protocol, from any thread. */
public final class ReplyReader {
  private final Pricing pricing;
  private final Tolerance tolerance;

  /**
   * Whether it has written a point or an exponent. Some languages write none for a double that
   * happens to be whole, so one answer cannot tell.
   */
  private volatile boolean pointed;

  public ReplyReader(Pricing pricing, Tolerance tolerance) {
    this.pricing = pricing;
    this.tolerance = tolerance;
  }

  /** Works out what a plan costs. */
  public interface Pricing {
    /** Nothing if the plan breaks a rule. */
    OptionalLong cost(Instance instance, long[] production);
  }

  /** Throws a {@link CandidateFailure} for a line that is no answer, or a wrong one on its face. */
  public Reply read(String line, Instance instance) {
    JsonNode reply;
    try {
      reply = InstanceJson.tree(line);
    } catch (JsonProcessingException | NumberFormatException notJson) {
      throw nonsense(line);
    }
    boolean infeasible = reply.path("infeasible").booleanValue();
    long parts =
        Stream.of("production", "unsupported", "undecided", "error")
                .filter(reply::hasNonNull)
                .count()
            + (infeasible ? 1 : 0);
    if (parts > 1 || (parts == 0 && !reply.path("cost").isNumber())) {
      throw nonsense(line);
    }
    if (infeasible) {
      return new Reply.Full(new Outcome.Infeasible());
    }
    if (reply.hasNonNull("unsupported")) {
      return new Reply.Full(new Outcome.Unsupported(reply.get("unsupported").asText()));
    }
    if (reply.hasNonNull("undecided")) {
      return new Reply.Full(new Outcome.Undecided(reply.get("undecided").asText()));
    }
    if (reply.hasNonNull("error")) {
      throw error(reply);
    }
    JsonNode lots = reply.path("production");
    if (parts == 1 && !(lots.isArray() && lots.valueStream().allMatch(JsonNode::isNumber))) {
      throw nonsense(line);
    }
    return solved(lots, reply.path("cost"), instance);
  }

  /** A plug-in's host adds the exception that the solver threw, and its stack trace. */
  private static CandidateFailure error(JsonNode reply) {
    String exception = reply.path("exception").asText();
    String trace = reply.path("trace").asText();
    return exception.matches("\\w{1,80}")
        ? new CandidateFailure(
            Kind.CRASH,
            exception,
            "it threw " + exception,
            trace.substring(0, Math.min(trace.length(), CandidateFailure.ERROR_BYTES)),
            false)
        : new CandidateFailure(
            Kind.CRASH,
            "error",
            "it answered a valid instance with the error "
                + BadInputException.quote(reply.get("error").asText()));
  }

  private Reply solved(JsonNode lots, JsonNode cost, Instance instance) {
    List<JsonNode> numbers =
        Stream.concat(lots.valueStream(), Stream.of(cost)).filter(JsonNode::isNumber).toList();
    if (tolerance.share() > 0 && numbers.stream().anyMatch(JsonNode::isFloatingPointNumber)) {
      pointed = true;
    }
    boolean rough =
        tolerance.share() > 0
            && (pointed || numbers.stream().allMatch(ReplyReader::mayBeADouble))
            && Tolerance.isBeyondDoubles(instance);
    boolean floating = pointed || rough;
    try {
      Reply reply =
          lots.isArray()
              ? new Reply.Full(new Outcome.Solved(plan(lots, cost, instance, floating)))
              : cost(cost);
      return rough ? new Reply.Rough(reply) : reply;
    } catch (CandidateFailure failure) {
      if (rough) {
        return new Reply.Full(new Outcome.Undecided("its numbers are beyond floating point"));
      }
      throw failure;
    }
  }

  /**
   * Some languages write a whole double with no point: in full, or as its first digits and then
   * zeros.
   */
  private static boolean mayBeADouble(JsonNode whole) {
    return whole.canConvertToLong()
        && ((long) whole.doubleValue() == whole.longValue() || whole.longValue() % 10 == 0);
  }

  private Reply cost(JsonNode cost) {
    if (tolerance.whole(cost.decimalValue()).isEmpty()) {
      throw notWhole(Kind.WRONG_COST, "its cost", cost, "");
    }
    return new Reply.Cost(cost.decimalValue(), tolerance);
  }

  private Plan plan(JsonNode lots, JsonNode claimed, Instance instance, boolean floating) {
    long[] production = lots.valueStream().mapToLong(this::lot).toArray();
    if (floating && production.length == instance.horizon()) {
      long[] fitted = fitted(production, instance);
      if (!Arrays.equals(fitted, production)
          && pricing.cost(instance, fitted).orElse(Long.MAX_VALUE)
              < pricing.cost(instance, production).orElse(Long.MAX_VALUE)) {
        production = fitted;
      }
    }
    if (claimed.isIntegralNumber() && claimed.canConvertToLong() && tolerance.share() == 0) {
      return Plan.of(instance, production, claimed.longValue());
    }
    OptionalLong cost = pricing.cost(instance, production);
    if (claimed.isMissingNode()
        || claimed.isNull()
        || (cost.isPresent()
            && claimed.isNumber()
            && tolerance.admits(claimed.decimalValue(), cost.getAsLong()))) {
      return Plan.of(instance, production, cost.orElse(0));
    }
    OptionalLong whole =
        claimed.isNumber() ? tolerance.whole(claimed.decimalValue()) : OptionalLong.empty();
    // A broken rule says more than a cost that is not whole.
    if (whole.isEmpty() && cost.isPresent()) {
      throw notWhole(
          Kind.WRONG_COST, "its cost", claimed, ", and its plan costs " + cost.getAsLong());
    }
    return Plan.of(instance, production, whole.orElse(0));
  }

  /** 7.0 is as good as 7. */
  private long lot(JsonNode lot) {
    return lot.isIntegralNumber() && lot.canConvertToLong()
        ? lot.longValue()
        : tolerance
            .whole(lot.decimalValue())
            .orElseThrow(() -> notWhole(Kind.INVALID_PLAN, "a lot", lot, ""));
  }

  /**
   * A large lot is within the tolerance of many whole numbers. This takes the one that just lasts
   * until the next lot.
   */
  private long[] fitted(long[] lots, Instance instance) {
    long[] needs = Plan.builder(instance).build(0).shortage();
    long[] fitted = lots.clone();
    long made = 0;
    for (int period = 0, next; period < lots.length; period = next) {
      long need = needs[period];
      for (next = period + 1; next < lots.length && lots[next] == 0; next++) {
        need = Math.max(need, needs[next]);
      }
      long least = Math.max(need - made, instance.minLot());
      if (lots[period] > 0 && tolerance.admits(BigDecimal.valueOf(lots[period]), least)) {
        fitted[period] = least;
      }
      made += fitted[period];
    }
    return fitted;
  }

  private CandidateFailure notWhole(Kind kind, String what, JsonNode number, String more) {
    return new CandidateFailure(
        kind,
        "whole-numbers",
        what
            + " is "
            + BadInputException.quote(number.toString())
            + ", which is not a whole number under 2^63"
            + more
            + (tolerance.share() == 0
                ? ". If it works in floating point, add --tolerance 1e-9"
                : ""));
  }

  private static CandidateFailure nonsense(String line) {
    return new CandidateFailure(
        Kind.CRASH,
        "nonsense",
        "it wrote "
            + BadInputException.quote(line.strip())
            + ", which is no answer of the line protocol");
  }
}
