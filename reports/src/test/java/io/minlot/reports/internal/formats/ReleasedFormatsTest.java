package io.minlot.reports.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.minlot.reports.internal.content.Report;
import io.minlot.reports.internal.content.SavedRun;
import io.minlot.results.internal.files.ResultFiles;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Result files that a release saved must open whole in every later one. */
class ReleasedFormatsTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");
  private static final ObjectMapper JSON = new ObjectMapper();

  @Test
  void format1LosesNoField() throws IOException {
    SavedRun run = SavedRun.read(FORMAT_1);

    assertKept("verify.json", run.verification().orElseThrow());
    assertKept("bench-run.json", run.benchRun().orElseThrow());
    assertKept("compare.json", run.comparisons().orElseThrow());
    assertThat(run.timings()).hasSize(4).allMatch(result -> result.forks().size() == 3);
  }

  @Test
  void format1IsReported(@TempDir Path folder) {
    ReportFiles.write(Report.read(FORMAT_1), folder);

    assertThat(folder.resolve("report.md"))
        .content()
        .contains("2 findings against as-printed in 30 instances", "5.37×", "4 inconclusive");
  }

  private static void assertKept(String file, Object read) throws IOException {
    assertKept(
        file,
        JSON.readTree(FORMAT_1.resolve(file).toFile()),
        JSON.readTree(ResultFiles.json(read)));
  }

  /** Later releases may add fields, so only the saved ones are compared. */
  private static void assertKept(String place, JsonNode saved, JsonNode read) {
    if (saved.isObject()) {
      saved
          .properties()
          .forEach(
              field ->
                  assertKept(
                      place + "/" + field.getKey(), field.getValue(), read.path(field.getKey())));
    } else if (saved.isArray() && saved.size() == read.size()) {
      for (int index = 0; index < saved.size(); index++) {
        assertKept(place + "/" + index, saved.get(index), read.get(index));
      }
    } else {
      assertThat(read.toString()).as(place).isEqualTo(saved.toString());
    }
  }
}
