package io.minlot.crosscheck.internal.gaps;

import io.minlot.crosscheck.internal.verdict.Answer;
import io.minlot.crosscheck.internal.verdict.Examination;
import io.minlot.protocol.internal.lines.InstanceJson;
import io.minlot.results.internal.gaps.Quality;
import io.minlot.results.internal.verification.Finding;
import io.minlot.solver.Instance;
import java.util.Optional;

/** A solver's valid answer beside the optimum. A cost alone has a plan of no periods. */
record Gap(Instance instance, Finding.Lots plan, Finding.Lots best) {
  /** Nothing if the answer is wrong or absent, or if the optimum is not known. */
  static Optional<Gap> of(Instance instance, Examination examination, int index, String solver) {
    if (examination.fault(index).isPresent()) {
      return Optional.empty();
    }
    return examination
        .optimum()
        .map(Answer.Checked::lots)
        .flatMap(
            best ->
                lots(examination.answer(index), solver, best.cost())
                    .map(plan -> new Gap(instance, plan, best)));
  }

  private static Optional<Finding.Lots> lots(Answer answer, String solver, long optimum) {
    if (answer instanceof Answer.Priced priced && priced.claim().compareWith(optimum) >= 0) {
      return Optional.of(
          Finding.Lots.of(
              solver,
              new long[0],
              priced.claim().compareWith(optimum) == 0 ? optimum : priced.claim().whole()));
    }
    return answer instanceof Answer.Checked checked
        ? Optional.of(checked.lots())
        : Optional.empty();
  }

  /** Over an optimum of 0 there is no ratio. */
  boolean hasRatio() {
    return best.cost() > 0;
  }

  double value() {
    return (double) (plan.cost() - best.cost()) / (double) best.cost();
  }

  Quality.Worst asWorst(String origin) {
    return new Quality.Worst(InstanceJson.write(instance), value(), origin, plan, best);
  }
}
