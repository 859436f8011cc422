package io.minlot.hosting.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.minlot.protocol.internal.BadInputException;
import io.minlot.solver.MinLot;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Finds the solver jar of a git ref, by building a copy of that ref in a temporary folder. */
public final class Baseline {
  private Baseline() {}

  /** Whether a jar is the solver module. Any other is taken for a plug-in. */
  public static boolean isSolverJar(Path jar) {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.getEntry(MinLot.class.getName().replace('.', '/') + ".class") != null;
    } catch (IOException notAJar) {
      throw new BadInputException(
          "--baseline " + jar + " is not a jar. Name a solver jar, a plug-in jar or a git ref.");
    }
  }

  /** {@code git archive} only reads the repository, so nothing in it can be left behind. */
  public static Path build(Path checkout, String ref, Scratch scratch) {
    Path archive = scratch.resolve("ref.zip");
    Path copy = scratch.resolve("ref");
    Path log = scratch.resolve("log");
    try {
      if (!succeeds(
          checkout,
          log,
          "git",
          "archive",
          "--format=zip",
          "-o",
          archive.toString(),
          "--end-of-options",
          ref)) {
        throw new BadInputException(
            "--baseline "
                + BadInputException.quote(ref)
                + " is neither a jar nor a git ref of "
                + checkout
                + " ("
                + tail(log, 1)
                + "). In a shallow clone, fetch the ref first.");
      }
      unpack(archive, copy);
      List<String> maven =
          File.separatorChar == '/' ? List.of("sh", "./mvnw") : List.of("cmd", "/c", "mvnw.cmd");
      Path target = copy.resolve("solver/target/launcher");
      if (!succeeds(
          copy,
          log,
          Stream.concat(
                  maven.stream(),
                  Stream.of("-B", "-q", "-Dlauncher", "-pl", "solver", "-am", "package"))
              .toArray(String[]::new))) {
        throw new HostingFailure(
            "the solver of "
                + ref
                + " does not build: "
                + tail(log, 3)
                + ". Name another ref, or a jar.");
      }
      try (Stream<Path> files = Files.list(target)) {
        return files
            .filter(file -> file.toString().endsWith(".jar"))
            .filter(Baseline::isSolverJar)
            .findFirst()
            .orElseThrow(() -> new IOException("it makes no solver jar"));
      }
    } catch (IOException failure) {
      throw new HostingFailure(
          "the solver of "
              + ref
              + " cannot be built: "
              + failure.getMessage()
              + ". Name another ref, or a jar.");
    }
  }

  private static void unpack(Path archive, Path folder) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.toList()) {
        Files.copy(entry, folder.resolve(entry.toString().substring(1)));
      }
    }
  }

  private static boolean succeeds(Path folder, Path log, String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    try {
      return builder.start().waitFor() == 0;
    } catch (InterruptedException interrupted) {
      throw HostingFailure.interrupted();
    }
  }

  private static String tail(Path log, int lines) throws IOException {
    return new String(Files.readAllBytes(log), UTF_8)
        .lines()
        .filter(line -> !line.isBlank())
        .limit(lines)
        .collect(joining(" "));
  }
}
