package io.minlot.hosting.internal;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Threads for work that may never end, and that must not keep the JVM alive. */
public final class Daemons {
  public static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "minlot");
            thread.setDaemon(true);
            return thread;
          });

  private Daemons() {}
}
