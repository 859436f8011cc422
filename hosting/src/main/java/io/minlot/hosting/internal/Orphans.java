package io.minlot.hosting.internal;

import java.util.Optional;

/** For a JVM that minlot starts, and that would not notice if minlot were killed outright. */
public final class Orphans {
  private Orphans() {}

  public static void haltWithParent() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    Daemons.THREADS.execute(
        () ->
            parent.ifPresent(
                process -> {
                  process.onExit().join();
                  Runtime.getRuntime().halt(3);
                }));
  }
}
