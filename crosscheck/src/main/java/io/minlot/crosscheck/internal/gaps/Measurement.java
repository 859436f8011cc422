package io.minlot.crosscheck.internal.gaps;

import io.minlot.crosscheck.internal.campaign.Batch;
import io.minlot.crosscheck.internal.campaign.Campaign;
import io.minlot.crosscheck.internal.campaign.CampaignRun;
import io.minlot.crosscheck.internal.campaign.Share;
import io.minlot.crosscheck.internal.campaign.Stop;
import io.minlot.crosscheck.internal.verdict.Answer;
import io.minlot.crosscheck.internal.verdict.Examination;
import io.minlot.instances.internal.InstanceSource;
import io.minlot.instances.internal.Scope;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.Units;
import io.minlot.results.internal.files.ResultFiles;
import io.minlot.results.internal.gaps.Gaps;
import io.minlot.results.internal.gaps.Quality;
import io.minlot.results.internal.verification.Verification;
import io.minlot.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;

/** Runs a campaign whose panel is measuring, and then the search for each solver's worst case. */
public final class Measurement {
  private final Campaign campaign;
  private final List<Item> items;
  private final Stop stop;
  private final Map<Solver, Ledger> ledgers = new LinkedHashMap<>();
  private final List<Item> faulty = new ArrayList<>();

  /** {@code items} are the campaign's first instances. */
  public Measurement(Campaign campaign, List<Item> items, Stop stop) {
    this.campaign = campaign;
    this.items = items;
    this.stop = stop;
    campaign.panel().solvers().stream()
        .filter(campaign.panel()::measures)
        .forEach(solver -> ledgers.put(solver, new Ledger()));
  }

  /**
   * Measures every instance.
   *
   * @param progress is told, from any thread, how many more instances are done
   */
  public Verification examine(int threads, LongConsumer progress, String command) {
    return new CampaignRun(campaign, stop, this::note)
        .run(Verification.Shards.WHOLE, threads, progress, command);
  }

  private void note(long number, InstanceSource.Sample sample, Examination examination) {
    ledgers.forEach(
        (solver, ledger) -> {
          int index = campaign.panel().solvers().indexOf(solver);
          if (examination.answer(index) instanceof Answer.Infeasible
              && examination.status(index).once.agreed() > 0) {
            ledger.addInfeasible();
          }
          Gap.of(sample.instance(), examination, index, solver.name())
              .ifPresent(
                  gap -> {
                    ledger.add(number, sample, gap);
                    if (number < items.size()) {
                      ledger.charge(gap, items.get((int) number).units());
                    }
                  });
        });
  }

  /**
   * Sums up what {@link #examine} gave.
   *
   * @param search the time to look for worse cases, which the solvers share
   */
  public Gaps conclude(
      Verification examined, Optional<Duration> search, Optional<Double> failAbove) {
    List<Quality> qualities = new ArrayList<>();
    ledgers.forEach(
        (solver, ledger) -> {
          Optional<Quality.Worst> worst =
              ledger
                  .widest()
                  .map(
                      widest ->
                          search
                              .map(time -> climb(solver, widest, time.dividedBy(ledgers.size())))
                              .orElseGet(() -> widest.gap().asWorst(widest.origin())));
          qualities.add(ledger.close(solver.name(), examined.total(solver.name()), worst));
        });
    return new Gaps(
        ResultFiles.FORMAT,
        examined.seed(),
        examined.instances(),
        examined.partial() || stop.isInterrupted(),
        failAbove.orElse(null),
        qualities,
        (faulty.isEmpty() ? examined : examined.plus(examineFaulty())).findings(),
        campaign.setup(),
        examined.command(),
        examined.environment());
  }

  private Quality.Worst climb(Solver solver, Ledger.Widest start, Duration time) {
    Scope scope =
        start.number() < items.size()
            ? Scope.of(start.gap().instance().model())
                .withLimits(
                    start.gap().instance().horizon(),
                    Scope.NO_LIMIT,
                    Scope.NO_LIMIT,
                    Scope.NO_LIMIT)
            : campaign.batches().get(campaign.batches().size() - 1).scope();
    Climb climb = new Climb(campaign, solver, start.gap(), scope, stop);
    Gap widest = climb.run(time);
    climb
        .faulty()
        .ifPresent(
            instance ->
                faulty.add(new Item("made by the search", instance, new Units(0, 0), List.of())));
    return widest.asWorst(widest.equals(start.gap()) ? start.origin() : "the search");
  }

  private Verification examineFaulty() {
    Campaign again =
        new Campaign(
            campaign.seed(),
            List.of(Batch.items(faulty, Share.oneIn(1))),
            campaign.panel(),
            campaign.setup(),
            campaign.replay(),
            campaign.fingerprint());
    return new CampaignRun(again, stop).run(Verification.Shards.WHOLE, 1, done -> {}, "");
  }
}
