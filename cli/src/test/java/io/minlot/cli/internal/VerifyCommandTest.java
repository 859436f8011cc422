package io.minlot.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.minlot.results.internal.Finding;
import io.minlot.results.internal.ResultFiles;
import io.minlot.results.internal.Verification;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
  @TempDir Path out;

  private Verification saved() {
    return ResultFiles.read(out.resolve("verify.json"), Verification.class);
  }

  @Test
  void aWrongSolverFailsAndItsReplayCommandFailsAgain() {
    Run run = Run.minlot("verify --solvers one-lot --instances 300 --out", out);
    assertThat(run.exit()).isEqualTo(1);
    Finding finding = saved().findings().get(0);
    assertThat(finding.kind()).isEqualTo(Finding.Kind.SUBOPTIMAL);
    assertThat(finding.instance()).hasToString("{\"demand\":[0,1],\"minLot\":0}");
    assertThat(run.out()).contains(finding.replay());

    assertThat(Run.minlot(finding.replay().substring("minlot ".length()), "--out", out).exit())
        .isEqualTo(1);
    assertThat(saved().instances()).isEqualTo(1);
  }

  @Test
  void aNamedMipJudgesEveryInstanceWhenItIsTheOnlyReference() {
    assertThat(
            Run.minlot("verify --solvers auto,scip --instances 120 --max-horizon 4 --out", out)
                .exit())
        .isZero();
    assertThat(saved().solvers())
        .extracting(solver -> solver.total().skipped())
        .containsExactly(0L, 0L);
  }

  @Test
  void checkingNothingIsNoSuccess() {
    assertThat(Run.minlot("verify --instances 0 --out", out).exit()).isEqualTo(3);
    Run run = Run.minlot("verify --solvers critical --closing free --instances 50 --out", out);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("no answer of critical could be judged");
  }

  @Test
  void everyRealProductIsJudged() {
    Path file = Run.sharedData("demand/uci-sales-weekly.csv");
    Run run =
        Run.minlot(
            "verify --input",
            file,
            "--columns W0..W51 --min-lot 40 --instances 0 --solvers auto,critical,stock-dp --out",
            out);
    assertThat(run.exit()).isZero();
    assertThat(saved().solvers())
        .extracting(solver -> solver.total().agreed())
        .containsExactly(811L, 811L, 811L);
  }
}
