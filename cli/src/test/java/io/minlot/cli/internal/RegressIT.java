package io.minlot.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.minlot.hosting.internal.Jars;
import io.minlot.results.internal.benchmarks.JmhFile;
import io.minlot.results.internal.files.Shell;
import io.minlot.solver.Solver;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The gate's plumbing. What the times come to is left to chance, and never asserted. */
class RegressIT {
  private static final String SMALL =
      "--horizons 12 --distributions uniform --forks 2 --time 1ms --threshold 9999% --format json";

  @TempDir Path folder;

  @Test
  void aPluginIsTimedAgainstItsEarlierJar() throws IOException {
    Path old =
        PluginJar.build(
            folder.resolve("old.jar"),
            "mine",
            "return MinLot.solve(instance.toBuilder().build());");
    Path current =
        PluginJar.build(folder.resolve("new.jar"), "mine", "return MinLot.solve(instance);");
    Run run = Run.built(folder, "regress --baseline", old, "--plugin", current, SMALL);

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.json().at("/comparisons/0/params/solver").asText()).isEqualTo("mine");
    assertThat(JmhFile.read(folder.resolve("minlot-out/baseline.json")))
        .singleElement()
        .satisfies(result -> assertThat(result.forks()).hasSize(2));
  }

  @Test
  void whatAnOlderSolverJarLacksIsAdded() throws IOException {
    Path old = Files.copy(Jars.of(Solver.class), folder.resolve("old.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(old)) {
      Files.writeString(
          jar.getPath("META-INF/services/io.minlot.solver.Solver"),
          "io.minlot.solver.internal.AutoSolver\n");
    }
    Run run = Run.built(folder, "regress --solvers auto,circle --baseline", old, SMALL);

    assertThat(run.json().at("/comparisons/0").has("ratio")).as(run.err()).isTrue();
    assertThat(run.json().at("/comparisons/1/verdict").asText()).isEqualTo("added");
  }

  @Test
  void aWrongSolverIsNotTimed() throws IOException {
    Path wrong =
        PluginJar.build(folder.resolve("wrong.jar"), "mine", "return new Outcome.Infeasible();");
    assertThat(Run.built(folder, "regress --baseline", wrong, "--plugin", wrong, SMALL).exit())
        .isEqualTo(1);
    assertThat(folder.resolve("minlot-out/bench.json")).doesNotExist();
  }

  @Test
  void aBenchmarkThatThrowsFailsTheRun() throws IOException {
    Path jar =
        PluginJar.build(
            folder.resolve("mine.jar"), "mine", "throw new IllegalStateException(\"broken\");");
    Run run = Run.built(folder, "bench --solvers mine --horizons 12 --min-lots 7 --plugin", jar);

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("mine on uniform demand", "broken");
    assertThat(folder.resolve("minlot-out")).isEmptyDirectory();
  }

  @Test
  void anUnknownRefIsBadInput() throws IOException {
    assumeTrue(Run.onPath("git").isPresent(), "there is no git on the PATH");
    Run run = Run.built(folder, "regress --baseline no-such-ref");
    assertThat(run.err()).contains("neither a jar nor a git ref");
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void anInterruptedRunLeavesNoProcessAndNoFiles() throws Exception {
    Process process = Run.start(folder, "regress --forks 1000 --baseline", Jars.of(Solver.class));
    List<ProcessHandle> forks = new ArrayList<>();
    Run.await(
        () ->
            forks.addAll(
                process
                    .descendants()
                    .filter(child -> child.info().commandLine().orElse("").contains("minlot.pool"))
                    .toList()));
    process.destroy();
    process.waitFor();

    Run.await(() -> forks.stream().noneMatch(Run::isRunning));
    assertThat(folder).isDirectoryNotContaining("regex:.*/minlot[0-9]+");
  }

  @Test
  void aCandidateIsTimedBesideTheRoundTrip() throws IOException {
    String pipe = Shell.command(Run.program("pipe")).substring("minlot ".length());
    Run run =
        Run.built(
            folder,
            "bench --solvers candidate --horizons 12 --min-lots 7 --forks 1 --solver-time-limit 1m"
                + " --candidate",
            List.of(pipe));

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(JmhFile.read(folder.resolve("minlot-out/bench.json")))
        .extracting(result -> result.param("solver"))
        .containsExactly("candidate", "round-trip");
  }
}
