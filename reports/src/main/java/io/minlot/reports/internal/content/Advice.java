package io.minlot.reports.internal.content;

import io.minlot.protocol.internal.lines.InstanceJson;
import io.minlot.protocol.internal.lines.Tolerance;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.results.internal.verification.Setup;
import io.minlot.results.internal.verification.Tally;
import io.minlot.results.internal.verification.Verification;
import io.minlot.solver.Instance;
import io.minlot.solver.Model;
import io.minlot.solver.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Where an option may be all that a solver needs: its findings share a cause, or it was seldom
 * judged.
 */
final class Advice {
  private Advice() {}

  /** A line for each thing to try. */
  static List<String> on(Verification result) {
    List<String> lines = new ArrayList<>();
    for (Verification.SolverRecord solver : result.solvers()) {
      List<Instance> instances =
          result.findings().stream()
              .filter(finding -> solver.required() && finding.solver().equals(solver.name()))
              .map(finding -> InstanceJson.read("", finding.instance()).instance())
              .toList();
      if (instances.isEmpty()) {
        seldomJudged(solver).ifPresent(lines::add);
        continue;
      }
      String every = "Every finding against " + solver.name() + " needs ";
      if (instances.stream().allMatch(Tolerance::isBeyondDoubles)) {
        lines.add(
            every
                + "numbers that a double cannot hold. If it works in floating point, limit them"
                + " with --max-demand, --max-min-lot and --max-cost"
                + (result.setup() != null && result.setup().tolerance() > 0
                    ? "."
                    : ", or give --tolerance 1e-9."));
      } else if (result.setup() != null && solver.metGenerated()) {
        narrower(result.setup().model())
            .filter(
                option ->
                    instances.stream()
                        .noneMatch(instance -> option.model().includes(instance.model())))
            .findFirst()
            .ifPresent(
                option ->
                    lines.add(
                        every
                            + option.lost()
                            + ". If it is not meant to take that, check it with "
                            + Setup.option(option.model())
                            + "."));
      }
    }
    return lines;
  }

  private static Optional<String> seldomJudged(Verification.SolverRecord solver) {
    Tally total = solver.total();
    if (!solver.required()
        || total.skipped() > 0
        || total.judged() == 0
        || total.judged() >= total.offered() / 2) {
      return Optional.empty();
    }
    return Optional.of(
        "That says little of "
            + solver.name()
            + ", which was judged on only "
            + Figures.count(total.judged())
            + " of "
            + Figures.count(total.offered(), "instance")
            + ". Narrow them to what it takes, as with --model or --max-horizon.");
  }

  /** A model, and what it lacks of a wider one. */
  private record Narrower(Model model, String lost) {}

  /**
   * Those that lose least come first, and those that lose a cost which nearly every solver has come
   * last.
   */
  private static Stream<Narrower> narrower(Model model) {
    List<Term> terms = Arrays.stream(Term.values()).filter(model::has).toList();
    Function<Term, Narrower> dropped = term -> new Narrower(model.without(term), term.field());
    return Stream.of(
            terms.stream()
                .filter(term -> !Model.WAGNER_WHITIN.has(term) && !model.varies(term))
                .map(dropped),
            terms.stream()
                .filter(model::varies)
                .map(
                    term ->
                        new Narrower(model.without(term).with(term), term.field() + " by period")),
            terms.stream().filter(term -> !Model.WAGNER_WHITIN.has(term)).map(dropped),
            Stream.of(Model.CLASSIC, Model.WAGNER_WHITIN)
                .filter(model::includes)
                .map(named -> new Narrower(named, "a term beyond the " + named + " model")),
            // With no minimum lot, no problem is left without those costs.
            terms.stream().filter(term -> model.has(Term.MIN_LOT)).map(dropped),
            Stream.of(Model.PAPER)
                .filter(model::includes)
                .map(named -> new Narrower(named, "a term beyond the paper's model")))
        .flatMap(Function.identity());
  }
}
