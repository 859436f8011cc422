package io.minlot.hosting.internal;

/** Code could not be built or run, through no fault of the user's input. The message says why. */
public final class HostingFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public HostingFailure(String message) {
    super(message);
  }

  public static HostingFailure interrupted() {
    return new HostingFailure("the run was interrupted.");
  }
}
