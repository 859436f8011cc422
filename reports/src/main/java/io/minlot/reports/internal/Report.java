package io.minlot.reports.internal;

import io.minlot.results.internal.BenchRun;
import io.minlot.results.internal.Environment;
import io.minlot.results.internal.JmhFile;
import io.minlot.results.internal.ResultFileException;
import io.minlot.results.internal.ResultFiles;
import io.minlot.results.internal.Verification;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** All that one run's folder holds. */
public record Report(Optional<Correctness> correctness, Optional<Speed> speed) {
  public static final String HTML = "report.html";
  public static final String MARKDOWN = "report.md";

  public static Report read(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new ResultFileException(
          folder + ": there is no such folder. Name the --out folder of a run, verify or bench.");
    }
    Report report =
        new Report(
            existing(folder, Verification.FILE)
                .map(file -> new Correctness(ResultFiles.read(file, Verification.class))),
            readSpeed(folder));
    if (report.correctness.isEmpty() && report.speed.isEmpty()) {
      throw new ResultFileException(
          folder
              + " holds neither verify.json nor bench.json. Name the --out folder of a run, verify"
              + " or bench.");
    }
    return report;
  }

  public static Optional<Speed> readSpeed(Path folder) {
    return existing(folder, BenchRun.JMH_FILE)
        .map(
            file ->
                new Speed(
                    JmhFile.read(file),
                    existing(folder, BenchRun.FILE)
                        .map(run -> ResultFiles.read(run, BenchRun.class))));
  }

  private static Optional<Path> existing(Path folder, String name) {
    return Optional.of(folder.resolve(name)).filter(Files::exists);
  }

  /** Writes both reports, and returns the page. */
  public Path write(Path folder) {
    String html = HtmlReport.render(this);
    String markdown = MarkdownReport.render(this);
    ResultFiles.prepare(folder);
    ResultFiles.writeText(folder.resolve(MARKDOWN), markdown);
    ResultFiles.writeText(folder.resolve(HTML), html);
    return folder.resolve(HTML);
  }

  public String verdict() {
    return correctness.map(Correctness::verdict).orElse("Speed only: this run has no cross-check.");
  }

  /** The verdict in a word: passed, failed or open. */
  public String standing() {
    return correctness
        .map(Correctness::result)
        .map(
            result ->
                !result.findings().isEmpty() ? "failed" : result.conclusive() ? "passed" : "open")
        .orElse("open");
  }

  /** The sentences that follow the verdict. */
  public List<String> summary() {
    List<String> sentences = new ArrayList<>();
    correctness.flatMap(Correctness::items).ifPresent(sentences::add);
    correctness.ifPresent(part -> sentences.add(part.caveats()));
    speed.ifPresent(part -> sentences.addAll(part.headlines()));
    return sentences;
  }

  /** How to repeat each part. */
  public Grid provenance() {
    Set<List<String>> rows = new LinkedHashSet<>();
    correctness
        .map(Correctness::result)
        .ifPresent(
            result ->
                rows.addAll(
                    provenance(
                        "Cross-checked", result.command(), result.seed(), result.environment())));
    speed
        .flatMap(Speed::run)
        .ifPresent(
            run -> rows.addAll(provenance("Timed", run.command(), run.seed(), run.environment())));
    return new Grid(List.of("What", "Value"), 2, List.copyOf(rows));
  }

  private static List<List<String>> provenance(
      String part, String command, long seed, Environment environment) {
    return List.of(
        List.of("Command", command),
        List.of("Seed", Long.toString(seed)),
        List.of("Version", "minlot " + environment.minlot() + ", commit " + environment.commit()),
        List.of("Machine", environment.machine()),
        List.of(part, environment.date()));
  }
}
