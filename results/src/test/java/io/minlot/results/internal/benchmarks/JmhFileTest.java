package io.minlot.results.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JmhFileTest {
  @TempDir Path folder;

  private JmhResult read(String mode, String metric) throws IOException {
    String text =
        "[{\"benchmark\":\"a.B.c\",\"mode\":\""
            + mode
            + "\",\"primaryMetric\":{\"scoreError\":\"NaN\","
            + metric.replace('\'', '"')
            + "}}]";
    return JmhFile.read(Files.writeString(folder.resolve("jmh.json"), text)).get(0);
  }

  @Test
  void throughputBecomesTime() throws IOException {
    JmhResult result = read("thrpt", "'score':4,'scoreUnit':'ops/ms','rawData':[[2,8]]");
    assertThat(result.nanos()).isEqualTo(250_000);
    assertThat(result.forks()).containsExactly(List.of(500_000.0, 125_000.0));
  }

  @Test
  void aHistogramBecomesItsMean() throws IOException {
    assertThat(
            read("sample", "'score':2,'scoreUnit':'us/op','rawDataHistogram':[[[[1,3],[5,1]]]]")
                .forks())
        .containsExactly(List.of(2000.0));
  }

  @Test
  void forksAreTheSampleWhereThereAreSeveral() throws IOException {
    assertThat(read("avgt", "'score':4,'scoreUnit':'ns/op','rawData':[[1,3],[5,7]]").logSample())
        .containsExactly(Math.log(2), Math.log(6));
    assertThat(read("avgt", "'score':2,'scoreUnit':'ns/op','rawData':[[1,3]]").logSample())
        .containsExactly(Math.log(1), Math.log(3));
  }

  @Test
  void aScoreThatIsNoTimeIsRefused() {
    assertThatThrownBy(() -> read("avgt", "'score':0,'scoreUnit':'ns/op'"))
        .hasMessageContaining("result 1: a score is 0.0");
    assertThatThrownBy(() -> read("avgt", "'score':1,'scoreUnit':'B/op'"))
        .hasMessageContaining("its unit");
  }
}
