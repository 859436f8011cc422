package io.minlot.hosting.internal;

import java.net.URI;
import java.nio.file.Path;

/** Where loaded code came from. */
public final class Jars {
  private Jars() {}

  /** The jar, or the folder of classes, that holds a class. */
  public static Path of(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
