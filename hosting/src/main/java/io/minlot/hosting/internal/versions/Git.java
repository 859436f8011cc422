package io.minlot.hosting.internal.versions;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minlot.hosting.internal.Daemons;
import io.minlot.hosting.internal.HostingFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Runs git in a folder, with all that could make a reading command write turned off. */
final class Git {
  /** A hook's environment points git at the user's repository, whichever folder it runs in. */
  static final List<String> LOCATING_VARIABLES =
      List.of(
          "GIT_DIR",
          "GIT_COMMON_DIR",
          "GIT_WORK_TREE",
          "GIT_INDEX_FILE",
          "GIT_OBJECT_DIRECTORY",
          "GIT_PREFIX");

  private static final List<String> SETTINGS =
      List.of(
          "core.hooksPath=/dev/null",
          "core.fsmonitor=false",
          "core.splitIndex=false",
          "core.sparseCheckout=false");

  private final Path folder;
  private final Map<String, String> variables;

  Git(Path folder) {
    this(folder, Map.of());
  }

  private Git(Path folder, Map<String, String> variables) {
    this.folder = folder;
    this.variables = variables;
  }

  Git withIndex(Path file) {
    return new Git(folder, Map.of("GIT_INDEX_FILE", file.toString()));
  }

  /** What git wrote, with the last end of line cut off. */
  record Result(boolean succeeded, String output, String errors) {}

  /** The output of a command that has to succeed. */
  String run(String... arguments) {
    return feed("", arguments);
  }

  String feed(String input, String... arguments) {
    Result result = execute(input, arguments);
    if (!result.succeeded()) {
      throw new HostingFailure(
          "git " + arguments[0] + " failed in " + folder + ": " + result.errors());
    }
    return result.output();
  }

  Result attempt(String... arguments) {
    return execute("", arguments);
  }

  private Result execute(String input, String... arguments) {
    List<String> command =
        new ArrayList<>(List.of("git", "--no-optional-locks", "-C", folder.toString()));
    SETTINGS.forEach(setting -> command.addAll(List.of("-c", setting)));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    LOCATING_VARIABLES.forEach(builder.environment()::remove);
    builder.environment().putAll(variables);
    try {
      Process process = builder.start();
      Future<String> output = text(process.getInputStream());
      Future<String> errors = text(process.getErrorStream());
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(UTF_8));
      }
      return new Result(process.waitFor() == 0, output.get(), errors.get());
    } catch (IOException | ExecutionException failure) {
      throw new HostingFailure(
          "git cannot be run: " + failure.getMessage() + ". Install it, or put it on the PATH.");
    } catch (InterruptedException interrupted) {
      throw HostingFailure.interrupted();
    }
  }

  private static Future<String> text(InputStream stream) {
    return Daemons.THREADS.submit(
        () -> new String(stream.readAllBytes(), UTF_8).replaceFirst("\\R\\z", ""));
  }
}
