package io.minlot.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateStepsTest {
  @ParameterizedTest
  @CsvSource({
    "300, 300, about 5 minutes",
    "290, 300, about 5 minutes",
    "60, 300, 'about 60 seconds, or up to 5 minutes if answers stay open'"
  })
  void theLongestTimeIsSaidOnlyWhereItReadsDifferently(long least, long most, String said) {
    assertThat(GateSteps.howLong(Duration.ofSeconds(least), Duration.ofSeconds(most)))
        .isEqualTo(said);
  }
}
