package io.minlot.planning.internal.numbers;

/** A fault that spoils one item, unlike a {@link BadInputException}, which spoils the file. */
public final class BadItem extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadItem(String message) {
    super(message, null, false, false);
  }

  public String cause() {
    return String.valueOf(getMessage());
  }
}
