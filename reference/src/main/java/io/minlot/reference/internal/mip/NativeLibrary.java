package io.minlot.reference.internal.mip;

import com.google.ortools.Loader;
import com.sun.jna.Platform;

/** Loads OR-Tools' native code, once and only when a MIP is first solved. */
public final class NativeLibrary {
  private static boolean diverted;

  private NativeLibrary() {}

  /** OR-Tools cannot run here. That is the machine's fault, not a solver's. */
  public static final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnavailableException(String message, Throwable cause) {
      super(message, cause);
    }
  }

  /**
   * HiGHS prints notes with C's printf whatever its options say, and they would corrupt results on
   * standard output. Java writes to that file directly, so C's stream can be pointed at standard
   * error. Only Linux and macOS export the variable.
   */
  static synchronized void divertPrintf() {
    if (diverted || !(Platform.isLinux() || Platform.isMac())) {
      return;
    }
    diverted = true;
    try {
      com.sun.jna.NativeLibrary process = com.sun.jna.NativeLibrary.getProcess();
      process
          .getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout")
          .setPointer(
              0,
              process
                  .getGlobalVariableAddress(Platform.isMac() ? "__stderrp" : "stderr")
                  .getPointer(0));
    } catch (LinkageError unusualSystem) {
      // The notes are rare, and no reason to refuse a solve.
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
