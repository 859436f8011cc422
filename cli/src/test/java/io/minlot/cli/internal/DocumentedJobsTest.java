package io.minlot.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The CI jobs that users copy from the docs. */
class DocumentedJobsTest {
  private static final Pattern ACTION = Pattern.compile("uses: actions/([\\w-]+)@v(\\d+)");
  private static final Map<String, Integer> CURRENT_MAJORS =
      Map.of("checkout", 7, "setup-java", 6, "upload-artifact", 7);

  @Test
  void noJobNamesAnOldVersionOfAnAction() throws IOException {
    List<MatchResult> uses =
        ACTION.matcher(Files.readString(Path.of("../docs/regressions.md"))).results().toList();
    assertThat(uses)
        .isNotEmpty()
        .allSatisfy(
            use ->
                assertThat(Integer.valueOf(use.group(2)))
                    .as(use.group())
                    .isGreaterThanOrEqualTo(CURRENT_MAJORS.get(use.group(1))));
  }
}
