package io.minlot.bench.internal.turns;

import io.minlot.bench.internal.NoAnswer;
import io.minlot.bench.internal.Pool;
import io.minlot.hosting.internal.ProcessSolver;
import io.minlot.solver.Instance;
import io.minlot.solver.Solver;
import java.util.List;

/** A command, whose time includes the exchange of a line each way. */
final class CommandSide implements Side {
  private final Pool pool;
  private final Solver command;
  private final List<Instance> instances;

  CommandSide(Build build, String name, Pool pool) {
    command = build.commands().solvers().apply(name);
    instances = pool.instances();
    this.pool = pool;
    pool.requireTermsKnownTo(command);
  }

  @Override
  public void check(int number) {
    pool.check(command, number);
  }

  @Override
  public Lap turn(int from, int count) {
    long start = System.nanoTime();
    for (int solved = 0; solved < count; solved++) {
      NoAnswer.unless(command.solve(instances.get((from + solved) % instances.size())));
    }
    return new Lap(count, System.nanoTime() - start, Double.NaN);
  }

  @Override
  public void close() {
    if (command instanceof ProcessSolver process) {
      process.close();
    }
  }
}
