package io.minlot.bench.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import io.minlot.solver.MinLot;
import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;
import io.minlot.solver.Solver;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveBenchmarkTest {
  private final Instance instance = Instance.builder().demand(4, 4, 4, 4).minLot(7).build();
  private final Pool.Case known = new Pool.Case(instance, 8);

  private Outcome plan(long cost, long... production) {
    return new Outcome.Solved(Plan.of(instance, production, cost));
  }

  @Test
  void aWrongAnswerGetsNoScore() {
    SolveBenchmark.check(known, plan(8, 8, 0, 8, 0), false);
    SolveBenchmark.check(known, plan(24, 16, 0, 0, 0), true);
    assertThatThrownBy(() -> SolveBenchmark.check(known, plan(24, 16, 0, 0, 0), false))
        .hasMessageContaining("optimum");
    assertThatThrownBy(() -> SolveBenchmark.check(known, new Outcome.Infeasible(), false))
        .hasMessageContaining("optimum");
    assertThatThrownBy(() -> SolveBenchmark.check(known, plan(8, 4, 4, 4, 4), false))
        .hasMessageContaining("plan checker");
  }

  @Test
  void aPoolReachesTheForkUnchanged(@TempDir Path folder) throws IOException {
    Instance varied =
        instance.toBuilder()
            .holdingCost(1, 2, 3, 4)
            .setupCost(5)
            .openingStock(6)
            .closing(Closing.FREE)
            .build();
    Pool pool = new Pool(List.of(known, new Pool.Case(varied, Pool.INFEASIBLE)));
    pool.write(folder.resolve("pool"), (Function<String, Solver> & Serializable) MinLot::solver);
    assertThat(Pool.read(folder.resolve("pool"))).isEqualTo(pool);
  }

  @Test
  void aForkThatLoadedAnotherJarFails() {
    assertThatThrownBy(() -> SolveBenchmark.prove(Test.class, "0123"))
        .hasMessageContaining("another jar");
  }
}
