package io.minlot.bench.internal.turns;

import com.sun.management.ThreadMXBean;
import io.minlot.bench.internal.NoAnswer;
import io.minlot.bench.internal.Pool;
import io.minlot.hosting.internal.isolation.IsolatedSolver;
import io.minlot.solver.Outcome;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** A solver from jars, in this JVM. */
final class LoadedSide implements Side {
  private static final ThreadMXBean THREADS =
      ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

  private final Pool pool;
  private final IsolatedSolver solver;
  private final IsolatedSolver.Loop loop;

  LoadedSide(Build build, String name, Pool pool) {
    solver = build.load(name).orElseThrow(() -> new NoAnswer("it lacks the solver", false));
    this.pool = pool;
    pool.requireTermsKnownTo(solver);
    loop = solver.loopOver(pool.instances());
  }

  boolean hasNativeCode() {
    return solver.hasNativeCode();
  }

  @Override
  public void check(int number) {
    pool.check(solver, number);
  }

  @Override
  public Lap turn(int from, int count) {
    long allocated = THREADS.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    Optional<Outcome> refusal = loop.solve(from, count);
    long nanos = System.nanoTime() - start;
    long bytes = THREADS.getCurrentThreadAllocatedBytes() - allocated;
    refusal.ifPresent(NoAnswer::unless);
    return new Lap(count, nanos, allocated < 0 ? Double.NaN : (double) bytes);
  }
}
