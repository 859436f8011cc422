package io.minlot.bench.internal.turns;

import io.minlot.bench.internal.ForkFiles;
import io.minlot.bench.internal.Labelled;
import io.minlot.bench.internal.Pool;
import io.minlot.hosting.internal.Orphans;
import io.minlot.hosting.internal.ProcessSolver;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/**
 * Is one build slower than another?
 *
 * <p>A shared machine's speed changes within a second, so the two take turns of about a millisecond
 * on the same instances, in the order A B B A, and each turn is timed on its own. JMH's score for
 * the round is not used.
 */
public class TurnsBenchmark extends Labelled {
  private static final CompilationMXBean COMPILER = ManagementFactory.getCompilationMXBean();
  private static final long TURN_NANOS = 1_000_000;

  /** Warm-up ends with a spell in which the compiler all but rested, or else at its limit. */
  private static final Duration SPELL = Duration.ofMillis(150);

  private static final Duration RESTING = Duration.ofMillis(5);
  private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(3);

  private List<Contestant> contestants = List.of();
  private SplittableRandom random = new SplittableRandom(0);
  private boolean commands;
  private int instances;
  private int next;
  private int solvesATurn = 1;

  @Setup
  public void loadCheckAndWarmUp() throws IOException, InterruptedException {
    Orphans.haltWithParent();
    ForkFiles files = ForkFiles.ofThisFork();
    Heat heat = files.read(Heat.class);
    Pool pool = Pool.read(files.pool());
    random = new SplittableRandom(heat.seed());
    instances = pool.cases().size();
    next = random.nextInt(instances);

    commands = solver.equals(ProcessSolver.CANDIDATE);
    contestants =
        enter(
            heat,
            pool,
            build ->
                commands
                    ? new CommandSide(build, solver, pool)
                    : new LoadedSide(build, solver, pool));
    boolean nativeCode = contestants.stream().anyMatch(Contestant::hasNativeCode);
    if (nativeCode) {
      contestants = enter(heat, pool, build -> new RemoteSide(build, solver, files));
    }
    System.gc();
    warmUp();
    if (commands || nativeCode) {
      Affinity.shareOneCore();
    }
  }

  /** The sides are checked in step, so that the compiler meets both with the same history. */
  private List<Contestant> enter(Heat heat, Pool pool, Function<Build, Side> side) {
    List<Contestant> both =
        heat.builds().stream().map(build -> new Contestant(() -> side.apply(build))).toList();
    if (commands) {
      // The first answer waits for the process to start, and would use up the time for checks.
      both.forEach(contestant -> contestant.check(0));
    }
    pool.forFirstCases(number -> both.forEach(contestant -> contestant.check(number)));
    return both;
  }

  /** Also fits the length of a turn to the slower side. */
  private void warmUp() {
    long start = System.nanoTime();
    boolean compiling = true;
    while (compiling && System.nanoTime() - start < LONGEST_WARM_UP.toNanos()) {
      long compiled = COMPILER.getTotalCompilationTime();
      long spellStart = System.nanoTime();
      long turns = 0;
      long nanos = 0;
      do {
        nanos += round();
        turns += 2;
      } while (System.nanoTime() - spellStart < SPELL.toNanos());
      solvesATurn = nanos == 0 ? 1 : (int) Math.max(1, TURN_NANOS * turns * solvesATurn / nanos);
      compiling = COMPILER.getTotalCompilationTime() - compiled > RESTING.toMillis();
    }
  }

  /** Returns the time of the slower side's two turns. */
  @Benchmark
  public long round() {
    while (true) {
      // In a fixed order, a collection that comes every so many bytes could always hit one side.
      int opener = random.nextInt(2);
      Contestant first = contestants.get(opener);
      Contestant second = contestants.get(1 - opener);
      int one = advance();
      int other = advance();
      long compiled = COMPILER.getTotalCompilationTime();
      Lap opening = first.turn(one, solvesATurn);
      Lap middle = second.turn(one, solvesATurn).plus(second.turn(other, solvesATurn));
      Lap outer = opening.plus(first.turn(other, solvesATurn));
      long nanos = Math.max(outer.nanos(), middle.nanos());
      if (!isSpoiled(nanos, COMPILER.getTotalCompilationTime() - compiled)) {
        first.count(outer);
        second.count(middle);
        return nanos;
      }
    }
  }

  /**
   * The code that exchanges lines with a command is compiled all at once, after some hundreds of
   * them. That pause is none of the command's time, and falls on whichever side has the turn.
   */
  private boolean isSpoiled(long nanos, long compilingMillis) {
    return commands && TimeUnit.MILLISECONDS.toNanos(compilingMillis) > nanos / 100;
  }

  private int advance() {
    int from = next;
    next = (next + solvesATurn) % instances;
    return from;
  }

  @TearDown(Level.Iteration)
  public void endIteration(IterationParams iteration) {
    contestants.forEach(
        contestant -> contestant.endIteration(iteration.getType() == IterationType.MEASUREMENT));
  }

  @TearDown
  public void handIn() {
    ForkFiles.ofThisFork()
        .write(new Heat.Result(contestants.stream().map(Contestant::showing).toList()));
    contestants.forEach(Contestant::close);
  }
}
