package io.minlot.bench.internal.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import io.minlot.instances.internal.Distribution;
import io.minlot.solver.MinLot;
import io.minlot.solver.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;

class MatrixTest {
  @Test
  void whatIsNotTimedIsListedWithItsCause() {
    List<Solver> solvers = List.of(MinLot.solver("critical"), MinLot.solver("enumerate"));
    List<Workload> workloads =
        List.of(
            Workload.generated(Distribution.UNIFORM, 12, 100_003, 1),
            Workload.generated(Distribution.UNIFORM, 100_000, 100_003, 1));
    Matrix matrix =
        Matrix.of(
            solvers,
            workloads,
            Profile.QUICK::includes,
            Profile.QUICK.timing(),
            Matrix.ROUTINE_EFFORT);
    assertThat(matrix.cells())
        .extracting(cell -> cell.workload().horizon())
        .containsExactly(12, 12);
    assertThat(matrix.leftOut())
        .extracting(cell -> cell.solver() + " " + cell.cause().label())
        .containsExactly("critical too-slow", "enumerate unsupported");
  }

  @Test
  void theWorstCaseIsTimedOnceWhateverTheMinimumLots() {
    List<Workload> workloads =
        List.of(
            Workload.generated(Distribution.WORST_CASE, 12, 150, 1),
            Workload.generated(Distribution.WORST_CASE, 12, 100_003, 1));
    assertThat(
            Matrix.of(
                    List.of(MinLot.solver("auto")),
                    workloads,
                    Profile.QUICK::includes,
                    Profile.QUICK.timing(),
                    Matrix.ROUTINE_EFFORT)
                .cells())
        .hasSize(1);
  }
}
