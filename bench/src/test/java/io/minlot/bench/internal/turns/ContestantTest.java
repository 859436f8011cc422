package io.minlot.bench.internal.turns;

import static org.assertj.core.api.Assertions.assertThat;

import io.minlot.bench.internal.BenchmarkFailure;
import io.minlot.bench.internal.NoAnswer;
import io.minlot.bench.internal.WrongAnswer;
import io.minlot.protocol.internal.BadInputException;
import org.junit.jupiter.api.Test;

class ContestantTest {
  private static Contestant throwing(RuntimeException thrown) {
    Contestant contestant =
        new Contestant(
            () ->
                new Side() {
                  @Override
                  public void check(int number) {}

                  @Override
                  public Lap turn(int from, int count) {
                    throw thrown;
                  }
                });
    contestant.turn(0, 1);
    return contestant;
  }

  /** {@code bisect} blames a commit for a wrong answer, and must not for anything else. */
  @Test
  void onlyWhatGoesWrongInASolveIsAWrongAnswer() {
    assertThat(throwing(new ArithmeticException()).showing().dropOut())
        .isInstanceOf(WrongAnswer.class);
    assertThat(throwing(new NoAnswer("it gave up", true)).showing().dropOut())
        .isInstanceOf(NoAnswer.class);
    assertThat(throwing(new BadInputException("it did not start")).showing().dropOut())
        .isInstanceOf(BenchmarkFailure.class);
    Contestant unloadable =
        new Contestant(
            () -> {
              throw new LinkageError("its jar is no solver module");
            });
    assertThat(unloadable.showing().dropOut()).isInstanceOf(BenchmarkFailure.class);
  }
}
