package io.minlot.bench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minlot.results.internal.BenchRun;
import io.minlot.results.internal.Environment;
import io.minlot.results.internal.ResultFiles;
import io.minlot.solver.MinLot;
import io.minlot.solver.Solver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;

/** Times every cell of a matrix, and writes bench.json and bench-run.json. */
public final class MatrixRun {
  private final List<RunResult> results = new ArrayList<>();
  private final List<BenchRun.LeftOut> leftOut;

  private MatrixRun(Matrix matrix) {
    leftOut = new ArrayList<>(matrix.leftOut());
  }

  /** Nothing is written unless every cell ends with a time or with a reason for having none. */
  public static void run(
      Matrix matrix, long seed, String command, Path folder, Consumer<Matrix.Cell> done) {
    MatrixRun run = new MatrixRun(matrix);
    Path pool = temporaryFile();
    for (Matrix.Cell cell : matrix.cells()) {
      run.time(cell, pool);
      done.accept(cell);
    }
    ResultFiles.writeText(folder.resolve(BenchRun.JMH_FILE), json(run.results));
    ResultFiles.writeJson(
        folder.resolve(BenchRun.FILE),
        new BenchRun(ResultFiles.FORMAT, seed, run.leftOut, command, Environment.current()));
  }

  private void time(Matrix.Cell cell, Path pool) {
    try {
      // The optima come from an algorithm other than the one that is timed.
      Solver judge = MinLot.solver(cell.solver().name().equals("circle") ? "auto" : "circle");
      Pool.solvedBy(judge, cell.workload().instancesFor(cell.solver(), Integer.MAX_VALUE))
          .write(pool);
      results.add(Forks.run(cell, pool));
    } catch (NoAnswer noAnswer) {
      leftOut.add(
          cell.leftOut(
              noAnswer.timedOut ? BenchRun.Cause.TIMED_OUT : BenchRun.Cause.UNSUPPORTED,
              String.valueOf(noAnswer.getMessage())));
    } catch (IOException failure) {
      throw noTemporaryFolder();
    }
  }

  private static Path temporaryFile() {
    try {
      Path file = Files.createTempFile("minlot-pool", ".bin");
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException failure) {
      throw noTemporaryFolder();
    }
  }

  private static BenchmarkFailure noTemporaryFolder() {
    return new BenchmarkFailure(
        "the temporary folder "
            + System.getProperty("java.io.tmpdir")
            + " is missing, full or read-only. Name another with"
            + " JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
  }

  private static String json(List<RunResult> results) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(bytes, true, UTF_8))
        .writeOut(results);
    return bytes.toString(UTF_8);
  }
}
