package io.minlot.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.minlot.results.internal.Environment;
import io.minlot.results.internal.Finding;
import io.minlot.results.internal.JmhResult;
import io.minlot.results.internal.Tally;
import io.minlot.results.internal.Verification;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final String HOSTILE = "</script><b>|x`";
  private static final Environment MACHINE =
      new Environment("0.1.0", "abc", "JVM 17", "Linux", "CPU", 2, "2026-12-21T00:00:00Z");

  private static JmhResult result(String solver, int horizon, double nanos) {
    Map<String, String> params =
        Map.of(
            "solver",
            solver,
            "horizon",
            Integer.toString(horizon),
            "distribution",
            "uniform",
            "minLot",
            "100003");
    return new JmhResult(
        "b",
        "avgt",
        new TreeMap<>(params),
        nanos,
        List.of(List.of(0.99 * nanos), List.of(nanos), List.of(1.01 * nanos)),
        OptionalDouble.empty(),
        "");
  }

  private static Report report(String solver, List<Finding> findings) {
    Verification.SolverRecord counts =
        Verification.SolverRecord.of(
            solver,
            true,
            0,
            new TreeMap<>(Map.of("plain", new Tally(1200, findings.size(), 4, 3, 2, 1))));
    Verification verification =
        new Verification(
            1,
            7,
            1210,
            2,
            findings,
            false,
            "",
            Verification.Shards.WHOLE,
            "",
            List.of(counts),
            "minlot run",
            MACHINE);
    Speed speed =
        new Speed(
            List.of(
                result("auto", 52, 2000),
                result(solver, 52, 24_690_000),
                result("auto", 1000, 40_000)),
            Optional.empty());
    return new Report(Optional.of(new Correctness(verification)), Optional.of(speed));
  }

  @Test
  void theVerdictSaysWhatWasAndWasNotJudgedInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(MarkdownReport.render(report("scip", List.of())))
          .contains(
              "**No wrong answer from 1 solver in 1,210 instances.**",
                  "2 undecided, 4 unconfirmed, 3 unsupported and 1 skipped",
              "auto is 12,300× as fast as scip at 52 periods",
                  "| scip | 52 | 24.7 ms | 475 µs | 12,300× | 12,100 to 12,600 |");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void usersTextStaysText() {
    Finding finding =
        new Finding(
            HOSTILE,
            Finding.Kind.CRASH,
            "exit",
            HOSTILE,
            JsonNodeFactory.instance.objectNode(),
            "minlot verify",
            1,
            HOSTILE,
            1,
            null,
            null,
            "```\n" + HOSTILE);
    Report report = report(HOSTILE, List.of(finding));
    assertThat(report.standing()).isEqualTo("failed");
    assertThat(HtmlReport.render(report))
        .doesNotContain("</script><b>")
        .contains("&lt;/script&gt;&lt;b&gt;");
    assertThat(MarkdownReport.render(report))
        .contains("| \\</script\\>\\<b\\>\\|x\\` |", "````\ninstance");
  }
}
