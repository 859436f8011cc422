package io.minlot.results.internal.files;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes minlot commands that a POSIX shell reads back word for word. */
public final class Shell {
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_@%+=:,./-]+");

  private Shell() {}

  public static String command(List<String> arguments) {
    return Stream.concat(Stream.of("minlot"), arguments.stream().map(Shell::quoted))
        .collect(joining(" "));
  }

  private static String quoted(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
