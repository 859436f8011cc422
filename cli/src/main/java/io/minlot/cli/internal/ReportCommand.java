package io.minlot.cli.internal;

import io.minlot.reports.internal.Escapes;
import io.minlot.reports.internal.Report;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code minlot report}. */
@Command(
    name = "report",
    description = "Write report.html and report.md from a run's results.",
    footer = {"  minlot report", "  minlot report nightly --out site"})
final class ReportCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The folder with verify.json or bench.json (default: minlot-out).")
  private Optional<Path> folder = Optional.empty();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the reports (default: the same one).")
  private Optional<Path> out = Optional.empty();

  private final Terminal terminal;

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Path results = folder.or(() -> out).orElse(Path.of(RunOptions.DEFAULT_FOLDER));
    Report report = Report.read(results);
    Path page = report.write(out.orElse(results));
    terminal.out().println(Escapes.terminal(report.verdict()));
    terminal.out().println("Report: " + page.toAbsolutePath().normalize());
    return Exit.OK;
  }
}
