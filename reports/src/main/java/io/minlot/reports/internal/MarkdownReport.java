package io.minlot.reports.internal;

import static java.util.stream.Collectors.joining;

import io.minlot.results.internal.Finding;
import java.util.StringJoiner;

/** report.md. */
final class MarkdownReport {
  private final StringJoiner blocks = new StringJoiner("\n");

  private MarkdownReport() {}

  static String render(Report report) {
    MarkdownReport page = new MarkdownReport();
    page.blocks.add("# minlot report\n");
    page.blocks.add("**" + Escapes.markdown(report.verdict()) + "**\n");
    page.blocks.add(
        report.summary().stream()
            .map(sentence -> "- " + Escapes.markdown(sentence) + "\n")
            .collect(joining()));
    report.correctness().ifPresent(page::correctness);
    report.speed().ifPresent(page::speed);
    page.blocks.add("## How to repeat it\n").add(report.provenance().markdown());
    return page.blocks.toString();
  }

  private void correctness(Correctness correctness) {
    blocks.add("## Correctness\n").add(correctness.counts().markdown());
    if (!correctness.share().isEmpty()) {
      blocks.add(Escapes.markdown(correctness.share()) + "\n");
    }
    for (Finding finding : correctness.result().findings()) {
      blocks.add("### " + Escapes.markdown(Correctness.headline(finding)) + "\n");
      blocks.add(Escapes.markdownBlock(String.join("\n", Correctness.evidence(finding))));
    }
  }

  private void speed(Speed speed) {
    blocks
        .add("## Speed\n")
        .add(
            speed.coverage()
                + " [report.html](report.html) charts time against horizon, and lists what was left"
                + " out.\n");
    for (Speed.Setting setting : speed.settings()) {
      blocks
          .add("### On " + Escapes.markdown(setting.title()) + "\n")
          .add(setting.table().markdown());
    }
  }
}
