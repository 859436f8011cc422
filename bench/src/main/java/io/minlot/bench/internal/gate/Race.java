package io.minlot.bench.internal.gate;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import io.minlot.bench.internal.matrix.Matrix;
import io.minlot.bench.internal.statistics.Judge;
import io.minlot.bench.internal.timing.Forks;
import io.minlot.bench.internal.timing.MatrixRun;
import io.minlot.bench.internal.timing.Series;
import io.minlot.bench.internal.turns.Build;
import io.minlot.hosting.internal.ProcessSolver;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.results.internal.benchmarks.BenchRun;
import io.minlot.results.internal.benchmarks.Comparison;
import io.minlot.results.internal.benchmarks.Comparisons;
import io.minlot.results.internal.files.Environment;
import io.minlot.results.internal.files.ResultFiles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A matrix on two builds. */
public record Race(MatrixRun run, Build baseline, Build current) {
  public static final String BASELINE_FILE = "baseline.json";

  /** Under this, much of a command's time may be the exchange of its lines. */
  private static final double QUICK_COMMAND_NANOS = 5e5;

  /** Beyond what a fork of one solver takes: loading two builds, and warming them up. */
  private static final Duration ENTERING = Duration.ofMillis(1200);

  /** How long the forks before the first look take. */
  public static Duration estimate(Matrix matrix) {
    return matrix
        .estimate()
        .plus(
            ENTERING.multipliedBy(
                matrix.cells().stream().mapToLong(cell -> cell.timing().forks()).sum()));
  }

  /**
   * Times the builds through a {@link Gate}, saves both sides' times, and judges them.
   *
   * @param budget the time after which no more forks are added
   * @throws WrongAnswer if the current build crashes or answers wrongly
   */
  public Comparisons decide(Judge judge, Duration budget) {
    List<Matrix.Cell> cells = run.matrix().cells();
    List<Duel> duels;
    List<Comparison> judged;
    try (Forks forks = new Forks()) {
      duels = cells.stream().map(cell -> new Duel(cell, this, forks)).toList();
      long start = System.nanoTime();
      judged =
          new Gate(judge, duels)
              .decide(
                  Math.max(2, cells.get(0).timing().forks()),
                  () -> System.nanoTime() - start < budget.toNanos());
    }
    Series.writeResults(
        duels.stream().map(duel -> duel.baseline).toList(), run.folder().resolve(BASELINE_FILE));
    run.save(duels.stream().map(duel -> duel.current).toList());

    Set<String> overtime =
        duels.stream()
            .filter(Duel::isOvertime)
            .map(duel -> duel.cell.label())
            .collect(Collectors.toSet());
    List<Comparison> comparisons =
        judged.stream()
            .map(
                each ->
                    overtime.contains(each.label())
                        ? each.withVerdict(Comparison.Verdict.REGRESSED)
                        : each)
            .toList();
    return new Comparisons(
        ResultFiles.FORMAT,
        comparisons,
        baseline.name(),
        current.name(),
        true,
        caveats(duels, comparisons),
        run.command(),
        Environment.current());
  }

  private List<String> caveats(List<Duel> duels, List<Comparison> comparisons) {
    List<String> caveats = new ArrayList<>();
    caveats.addAll(untimed("", run.matrix().leftOut().stream()));
    caveats.addAll(
        untimed(
            " in " + baseline.name(),
            duels.stream().flatMap(duel -> duel.baseline.leftOut().stream())));
    caveats.addAll(
        untimed(
            " in " + current.name(),
            duels.stream().flatMap(duel -> duel.current.leftOut().stream())));
    if (comparisons.stream().anyMatch(Race::isQuickCommand)) {
      caveats.add(
          "The command answers so quickly that the exchange of lines may hide a change. Name longer"
              + " --horizons.");
    }
    if (baseline.checksum().equals(current.checksum())
        && duels.stream().noneMatch(duel -> duel.cell.solver() instanceof ProcessSolver)) {
      caveats.add("The two builds are the same, byte for byte.");
    }
    return caveats;
  }

  private static boolean isQuickCommand(Comparison comparison) {
    return ProcessSolver.CANDIDATE.equals(comparison.params().get("solver"))
        && comparison.verdict() == Comparison.Verdict.UNCHANGED
        && requireNonNullElse(comparison.baselineNanos(), 0.0) < QUICK_COMMAND_NANOS;
  }

  /** A sentence for each solver and reason. */
  private static List<String> untimed(String where, Stream<BenchRun.LeftOut> leftOut) {
    return leftOut
        .collect(
            groupingBy(
                left -> List.of(left.solver(), left.reason()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            alike ->
                "Not timed"
                    + where
                    + ": "
                    + alike.get(0).solver()
                    + " on "
                    + Figures.count(alike.size(), "combination")
                    + ", because "
                    + alike.get(0).reason()
                    + ".")
        .toList();
  }
}
