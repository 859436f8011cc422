package io.minlot.planning.internal.sections;

/** Reading has come to a table that does not continue the first. */
public final class AnotherTable extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Its header, or its title if it has none. */
  public final long line;

  public AnotherTable(long line) {
    super(null, null, false, false);
    this.line = line;
  }
}
