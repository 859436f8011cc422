package io.minlot.bench.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;

import io.minlot.solver.MinLot;
import io.minlot.solver.Solver;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class LineupTest {
  private final Solver replaced = MinLot.solver("auto");
  private final Solver shared = MinLot.solver("enumerate");

  @Test
  void aSharedSolverIsRefusedIfItIsTheUsersOrIfNoOtherDiffers() {
    Predicate<Solver> differs = replaced::equals;
    List<Solver> both = List.of(replaced, shared);
    assertThat(Lineup.refused(both, List.of(), differs)).isEmpty();
    assertThat(Lineup.refused(both, List.of(shared.name()), differs)).contains(shared);
    assertThat(Lineup.refused(List.of(shared), List.of(), differs)).contains(shared);
  }
}
