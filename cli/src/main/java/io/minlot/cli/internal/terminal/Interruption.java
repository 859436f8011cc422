package io.minlot.cli.internal.terminal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * What happens on Ctrl-C or a polite kill: the command may wind up, and no child process is left.
 */
public final class Interruption {
  private static final long SECONDS_TO_WIND_UP = 10;
  private static final Set<Runnable> STOPS = ConcurrentHashMap.newKeySet();
  private static final CountDownLatch FINISHED = new CountDownLatch(1);
  private static volatile boolean happened;

  private Interruption() {}

  public static void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(Interruption::windUp));
  }

  /** Does work that {@code stop} makes end early. An interruption then waits for the command. */
  public static <T> T during(Runnable stop, Supplier<T> work) {
    STOPS.add(stop);
    try {
      return work.get();
    } finally {
      STOPS.remove(stop);
    }
  }

  /** Does work that cleans up after itself when its thread is interrupted and its processes end. */
  public static <T> T interruptibly(Supplier<T> work) {
    Thread thread = Thread.currentThread();
    return during(
        () -> {
          thread.interrupt();
          killChildren();
        },
        work);
  }

  public static boolean happened() {
    return happened;
  }

  /** The command has written all that it will. */
  public static void finished() {
    FINISHED.countDown();
  }

  private static void killChildren() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }

  /** A plug-in that runs in this JVM may end it with any code, even 0, before there is a result. */
  private static boolean wasExitCalled() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(
            frame ->
                frame.getClassName().equals(Runtime.class.getName())
                    && frame.getMethodName().equals("exit"));
  }

  private static void windUp() {
    happened = true;
    if (FINISHED.getCount() > 0 && wasExitCalled()) {
      System.err.println(
          "minlot: a solver called System.exit, so the result is incomplete. minlot verify shows on"
              + " which instance.");
      killChildren();
      Runtime.getRuntime().halt(Exit.NOT_DONE);
    }
    List<Runnable> stops = List.copyOf(STOPS);
    stops.forEach(Runnable::run);
    try {
      if (!stops.isEmpty() && !FINISHED.await(SECONDS_TO_WIND_UP, TimeUnit.SECONDS)) {
        System.err.println("minlot: the command did not stop in time, so its result is not saved.");
      }
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
    killChildren();
  }
}
