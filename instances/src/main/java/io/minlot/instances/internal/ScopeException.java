package io.minlot.instances.internal;

/** The options ask for instances that cannot be generated. The message says which, and the fix. */
public final class ScopeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ScopeException(String message) {
    super(message);
  }
}
