package io.minlot.reference.internal;

import com.google.ortools.Loader;

/** Loads OR-Tools' native code, once and only when a MIP is first solved. */
public final class NativeLibrary {
  private NativeLibrary() {}

  /** OR-Tools cannot run here. That is the machine's fault, not a solver's. */
  public static final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnavailableException(String message, Throwable cause) {
      super(message, cause);
    }
  }

  static void load() {
    try {
      Loader.loadNativeLibraries();
      // The loader swallows some failures, so prove that a native call works.
      com.google.ortools.linearsolver.MPSolver.infinity();
    } catch (RuntimeException | LinkageError failure) {
      throw new UnavailableException(
          "OR-Tools could not load its native library, which it unpacks into "
              + System.getProperty("java.io.tmpdir")
              + ". Make sure that this folder exists and allows programs to run, or name another"
              + " with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
          failure);
    }
  }
}
