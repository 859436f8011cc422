package io.minlot.planning.internal.headings;

import io.minlot.planning.internal.cells.Hint;
import io.minlot.solver.Term;

/** What is said of a column, a row or a field that does not give the term that it seems to. */
public final class TermNotes {
  private TermNotes() {}

  public static String givesWay(String file, Term term, String part) {
    return file
        + ": the option gives the "
        + term.words()
        + ", so "
        + part
        + " is not used. To use it, name it with "
        + Hint.columnOf(term).flag()
        + ".";
  }

  public static String unused(String file, String parts) {
    return file
        + ": not used: "
        + parts
        + ". To plan with one as a term, name it with that term's option, such as "
        + Hint.columnOf(Term.MIN_LOT).flag()
        + ".";
  }
}
