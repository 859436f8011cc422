package io.minlot.bench.internal.timing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.minlot.bench.internal.NoAnswer;
import io.minlot.bench.internal.Pool;
import io.minlot.bench.internal.matrix.Matrix;
import io.minlot.hosting.internal.Scratch;
import io.minlot.results.internal.benchmarks.BenchRun;
import io.minlot.results.internal.benchmarks.JmhFile;
import io.minlot.results.internal.benchmarks.JmhResult;
import io.minlot.results.internal.files.Environment;
import io.minlot.results.internal.files.ResultFiles;
import io.minlot.solver.MinLot;
import io.minlot.solver.Solver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;

/** The forks of one combination on one build, or the reason why it has no time. */
public final class Series {
  private final Matrix.Cell cell;
  private final Build build;
  private final Path pool;
  private final List<RunResult> runs = new ArrayList<>();
  private Optional<BenchRun.LeftOut> leftOut = Optional.empty();

  /** Writes the pool to the file, where the forks will read it. */
  public Series(Matrix.Cell cell, Build build, Path pool) {
    this.cell = cell;
    this.build = build;
    this.pool = pool;
    // The optima come from an algorithm other than the one that is timed.
    Solver judge = MinLot.solver(cell.solver().name().equals("circle") ? "auto" : "circle");
    try {
      Pool.solvedBy(judge, cell.workload().instancesFor(cell.solver(), Integer.MAX_VALUE))
          .write(pool, build.solvers());
    } catch (IOException failure) {
      throw Scratch.unusable();
    }
  }

  public void run(int forks) {
    try {
      if (leftOut.isEmpty()) {
        runs.add(Forks.run(cell, forks, build, pool));
      }
    } catch (NoAnswer noAnswer) {
      runs.clear();
      leftOut =
          Optional.of(
              cell.leftOut(
                  noAnswer.timedOut ? BenchRun.Cause.TIMED_OUT : BenchRun.Cause.UNSUPPORTED,
                  String.valueOf(noAnswer.getMessage())));
    }
  }

  public Optional<JmhResult> result() {
    return entry().map(JmhFile::result);
  }

  /** JMH's own JSON for all the forks together. */
  private Optional<JsonNode> entry() {
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    List<BenchmarkResult> forks =
        runs.stream().flatMap(run -> run.getBenchmarkResults().stream()).toList();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(bytes, true, UTF_8))
        .writeOut(List.of(new RunResult(runs.get(0).getParams(), forks)));
    try {
      return Optional.of(
          ((ObjectNode) new ObjectMapper().readTree(bytes.toByteArray()).get(0))
              .put("forks", forks.size()));
    } catch (IOException malformed) {
      throw new UncheckedIOException(malformed);
    }
  }

  public static void writeResults(List<Series> all, Path file) {
    ResultFiles.writeJson(file, all.stream().flatMap(series -> series.entry().stream()).toList());
  }

  /** Writes bench.json and bench-run.json. */
  public static void write(
      List<Series> all, Matrix matrix, long seed, String command, Path folder) {
    writeResults(all, folder.resolve(BenchRun.JMH_FILE));
    List<BenchRun.LeftOut> leftOut =
        Stream.concat(
                matrix.leftOut().stream(), all.stream().flatMap(series -> series.leftOut.stream()))
            .toList();
    List<String> inexact =
        matrix.cells().stream()
            .map(Matrix.Cell::solver)
            .filter(
                solver ->
                    solver.role() == Solver.Role.HEURISTIC
                        || solver.name().equals(BenchRun.ROUND_TRIP))
            .map(Solver::name)
            .distinct()
            .toList();
    ResultFiles.writeJson(
        folder.resolve(BenchRun.FILE),
        new BenchRun(ResultFiles.FORMAT, seed, leftOut, inexact, command, Environment.current()));
  }
}
