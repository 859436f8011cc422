package io.minlot.bench.internal.turns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minlot.bench.internal.Lookup;
import io.minlot.hosting.internal.Jars;
import io.minlot.solver.MinLot;
import io.minlot.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
  @Test
  void aJarThatChangesDuringTheRunFailsIt(@TempDir Path folder) throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Build build =
        Build.of("mine", List.of(Jars.of(Solver.class), classes), new Lookup(MinLot::solver));
    assertThat(build.load("auto")).isPresent();

    Files.writeString(classes.resolve("rebuilt"), "");
    assertThatThrownBy(() -> build.load("auto")).hasMessageContaining("changed during the run");
  }

  @Test
  void aSolverFromElsewhereIsNotTimedAsTheBuilds() {
    Build build = Build.of("mine", List.of(Jars.of(Solver.class)), new Lookup(MinLot::solver));
    assertThatThrownBy(() -> build.load("enumerate")).hasMessageContaining("none of its jars");
  }
}
