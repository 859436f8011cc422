package io.minlot.protocol.internal.lines;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.lines.CandidateFailure.Kind;
import io.minlot.solver.Instance;
import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Reads an outside solver's line of the protocol. */
public final class Reply {
  private Reply() {}

  /** Works out a cost that an answer leaves out. */
  public interface Pricing {
    /** Nothing if the plan breaks a rule. */
    OptionalLong cost(Instance instance, long[] production);
  }

  /** Throws a {@link CandidateFailure} for a line that is no answer. */
  public static Outcome read(String line, Instance instance, Pricing pricing) {
    JsonNode reply;
    try {
      reply = InstanceJson.tree(line);
    } catch (JsonProcessingException | NumberFormatException notJson) {
      throw nonsense(line);
    }
    boolean infeasible = reply.path("infeasible").booleanValue();
    if (Stream.of("production", "unsupported", "undecided", "error")
            .filter(reply::hasNonNull)
            .count()
        != (infeasible ? 0 : 1)) {
      throw nonsense(line);
    }
    if (infeasible) {
      return new Outcome.Infeasible();
    }
    if (reply.hasNonNull("unsupported")) {
      return new Outcome.Unsupported(reply.get("unsupported").asText());
    }
    if (reply.hasNonNull("undecided")) {
      return new Outcome.Undecided(reply.get("undecided").asText());
    }
    if (reply.hasNonNull("error")) {
      throw error(reply);
    }
    if (!reply.get("production").isArray()
        || !reply.get("production").valueStream().allMatch(JsonNode::isNumber)) {
      throw nonsense(line);
    }
    return new Outcome.Solved(plan(reply, instance, pricing));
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

  private static Plan plan(JsonNode reply, Instance instance, Pricing pricing) {
    long[] production =
        reply
            .get("production")
            .valueStream()
            .mapToLong(lot -> whole(lot, Kind.INVALID_PLAN, "a lot"))
            .toArray();
    if (reply.hasNonNull("cost") && isWhole(reply.get("cost"))) {
      return Plan.of(instance, production, reply.get("cost").longValue());
    }
    // A broken rule says more than a cost that is not whole.
    OptionalLong cost = pricing.cost(instance, production);
    return Plan.of(
        instance,
        production,
        cost.isPresent() && reply.hasNonNull("cost")
            ? whole(reply.get("cost"), Kind.WRONG_COST, "its cost")
            : cost.orElse(0));
  }

  /** 7.0 is as good as 7. */
  private static long whole(JsonNode number, Kind kind, String what) {
    if (!isWhole(number)) {
      throw new CandidateFailure(
          kind,
          "whole-numbers",
          what
              + " is "
              + BadInputException.quote(number.toString())
              + ", which is not a whole number under 2^63");
    }
    return number.longValue();
  }

  private static boolean isWhole(JsonNode number) {
    return number.canConvertToLong() && number.canConvertToExactIntegral();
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
