package io.minlot.protocol.internal.text;

import java.util.regex.Pattern;

/** Keeps users' text as text wherever it is shown. HTML is left to the template engine. */
public final class Escapes {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&~$@#!]");

  private Escapes() {}

  /** One line, with nothing that a terminal would obey. */
  public static String terminal(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** A cell that a spreadsheet will not take for a formula. */
  public static String spreadsheet(String text) {
    String start = text.stripLeading();
    return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
  }

  public static boolean isAscii(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) > 127) {
        return false;
      }
    }
    return true;
  }

  public static String markdown(String text) {
    return MARKUP.matcher(terminal(text)).replaceAll("\\\\$0");
  }

  /** A fenced block that nothing inside can close. */
  public static String markdownBlock(String text) {
    String fence = "```";
    while (text.contains(fence)) {
      fence += "`";
    }
    return fence + "\n" + text + "\n" + fence + "\n";
  }
}
