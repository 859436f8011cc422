package io.minlot.reports.internal.formats;

import static java.util.stream.Collectors.joining;

import io.minlot.protocol.internal.text.Escapes;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.reports.internal.content.Correctness;
import io.minlot.reports.internal.content.Evidence;
import io.minlot.reports.internal.content.Heuristics;
import io.minlot.reports.internal.content.Report;
import io.minlot.reports.internal.content.Speed;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** report.md: short enough for a pull request or a CI summary. The page has the rest. */
final class MarkdownReport {
  private static final int MOST_FINDINGS = 5;
  private static final int MOST_SETTINGS = 3;
  private static final int MOST_ROWS = 25;
  private static final int LINES_A_FINDING = 12;
  private static final int LONGEST_LINE = 600;

  private final StringJoiner blocks = new StringJoiner("\n");

  private MarkdownReport() {}

  static String render(Report report) {
    MarkdownReport page = new MarkdownReport();
    page.blocks.add("# minlot report\n").add("**" + Escapes.markdown(report.verdict()) + "**\n");
    page.list(
        report.answers().stream()
            .map(
                answer ->
                    answer.question() + " " + (answer.word() + " " + answer.sentence()).strip())
            .toList());
    report.correctness().ifPresent(page::correctness);
    report.heuristics().ifPresent(page::gaps);
    report
        .regressions()
        .ifPresent(part -> page.blocks.add("## Regressions\n").add(part.markdown()));
    report.speed().ifPresent(page::speed);
    report
        .others()
        .ifPresent(
            part -> page.blocks.add("## Results\n").add(part.sheet().shown().markdown(MOST_ROWS)));
    report
        .history()
        .ifPresent(
            part ->
                page.blocks
                    .add("## History\n")
                    .add(Escapes.markdown(part.note() + " report.html draws them.") + "\n"));
    page.blocks.add("## How to repeat it\n").add(report.provenance().shown().markdown());
    return page.blocks.toString();
  }

  private void list(List<String> sentences) {
    if (!sentences.isEmpty()) {
      blocks.add(
          sentences.stream()
              .map(sentence -> "- " + Escapes.markdown(sentence) + "\n")
              .collect(joining()));
    }
  }

  private void correctness(Correctness correctness) {
    blocks.add("## Correctness\n").add(correctness.judged().markdown(MOST_ROWS));
    list(Stream.concat(correctness.caveats().stream(), correctness.advice().stream()).toList());
    findings(correctness.findings());
  }

  private void gaps(Heuristics gaps) {
    blocks.add("## Gaps\n").add(gaps.sheet().shown().markdown(MOST_ROWS));
    list(gaps.notes());
    findings(gaps.findings());
  }

  private void findings(List<Evidence> findings) {
    for (Evidence finding : findings.stream().limit(MOST_FINDINGS).toList()) {
      blocks.add("### " + Escapes.markdown(finding.headline()) + "\n");
      blocks.add(
          Escapes.markdownBlock(
              finding.lines().stream()
                  .limit(LINES_A_FINDING)
                  .map(
                      line ->
                          line.length() > LONGEST_LINE
                              ? line.substring(0, LONGEST_LINE)
                                  + " (cut short; report.html has it all)"
                              : line)
                  .collect(joining("\n"))));
    }
    if (findings.size() > MOST_FINDINGS) {
      blocks.add(
          "report.html has "
              + Figures.count(findings.size() - MOST_FINDINGS, "more finding")
              + ".\n");
    }
  }

  private void speed(Speed speed) {
    blocks
        .add("## Speed\n")
        .add(speed.coverage() + " [report.html](report.html) has them all, with charts.\n");
    list(speed.headlines());
    speed.settings().stream()
        .filter(setting -> !setting.speedUps(speed.baseline()).rows().isEmpty())
        .limit(MOST_SETTINGS)
        .forEach(
            setting ->
                blocks
                    .add("Speed-ups on " + Escapes.markdown(setting.title()) + ":\n")
                    .add(setting.speedUps(speed.baseline()).markdown(MOST_ROWS)));
    if (speed.solvers().size() == 1) {
      blocks.add(speed.times().shown().markdown(MOST_ROWS));
    }
  }
}
