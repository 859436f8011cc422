package io.minlot.bench.internal.turns;

import io.minlot.bench.internal.BenchmarkFailure;
import io.minlot.bench.internal.NoAnswer;
import io.minlot.bench.internal.WrongAnswer;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.lines.CandidateFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A side and its account. One that fails drops out, and leaves the other to go on. */
final class Contestant {
  private final List<Lap> iterations = new ArrayList<>();
  private @Nullable Side side;
  private @Nullable RuntimeException dropOut;
  private Lap current = Lap.NONE;

  Contestant(Supplier<Side> entry) {
    side = attempt(entry, BenchmarkFailure::new).orElse(null);
  }

  boolean hasNativeCode() {
    return side instanceof LoadedSide loaded && loaded.hasNativeCode();
  }

  void check(int number) {
    ask(
        running -> {
          running.check(number);
          return Lap.NONE;
        });
  }

  Lap turn(int from, int count) {
    return ask(running -> running.turn(from, count));
  }

  /** Nothing is done once it has dropped out. */
  private Lap ask(Function<Side, Lap> request) {
    Side running = side;
    return running == null
        ? Lap.NONE
        : attempt(() -> request.apply(running), WrongAnswer::new).orElse(Lap.NONE);
  }

  /** What goes wrong before the solver is asked anything is not its wrong answer. */
  private <T> Optional<T> attempt(Supplier<T> work, Function<String, RuntimeException> failure) {
    try {
      return Optional.of(work.get());
    } catch (NoAnswer noAnswer) {
      dropOut = noAnswer;
    } catch (BadInputException neverStarted) {
      dropOut = new BenchmarkFailure(String.valueOf(neverStarted.getMessage()));
    } catch (BenchmarkFailure | CandidateFailure worded) {
      dropOut = failure.apply(String.valueOf(worded.getMessage()));
    } catch (RuntimeException
        | LinkageError
        | AssertionError
        | StackOverflowError
        | ServiceConfigurationError thrown) {
      // Its class may be a plug-in's, which minlot could not load.
      dropOut = failure.apply(thrown.toString());
    }
    close();
    return Optional.empty();
  }

  void count(Lap lap) {
    current = current.plus(lap);
  }

  void endIteration(boolean measured) {
    if (measured) {
      iterations.add(current);
    }
    current = Lap.NONE;
  }

  Heat.Showing showing() {
    return new Heat.Showing(List.copyOf(iterations), dropOut);
  }

  void close() {
    if (side != null) {
      side.close();
      side = null;
    }
  }
}
