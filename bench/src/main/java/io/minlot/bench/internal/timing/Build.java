package io.minlot.bench.internal.timing;

import static java.util.stream.Collectors.joining;

import io.minlot.hosting.internal.Jars;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.results.internal.files.Checksums;
import io.minlot.solver.Solver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * The code that a fork times.
 *
 * @param solvers finds a solver by name. It must be serializable, since it travels to the fork
 * @param solverJar stands in for the solver module that is running
 * @param checksums of the jars that the fork must prove it has loaded; none to skip that proof
 */
public record Build(
    Function<String, Solver> solvers, Optional<Path> solverJar, List<String> checksums) {

  /** The code that is running. */
  public static Build running(Function<String, Solver> solvers) {
    return new Build(solvers, Optional.empty(), List.of());
  }

  /** A solver jar and plug-ins, which each fork checks by checksum. */
  public static Build of(Function<String, Solver> solvers, Path solverJar, List<String> plugins) {
    List<String> checksums = new ArrayList<>();
    for (Path jar : Stream.concat(Stream.of(solverJar), plugins.stream().map(Path::of)).toList()) {
      try {
        checksums.add(Checksums.of(jar));
      } catch (IOException failure) {
        throw BadInputException.unreadable(jar, failure);
      }
    }
    return new Build(solvers, Optional.of(solverJar), checksums);
  }

  /** The running class path, with this build's solver jar in place of the running one. */
  String classPath(String running) {
    if (solverJar.isEmpty()) {
      return running;
    }
    Path replaced = Jars.of(Solver.class);
    return Stream.concat(
            solverJar.stream().map(Path::toAbsolutePath),
            Arrays.stream(running.split(File.pathSeparator, -1))
                .map(Path::of)
                .flatMap(Build::expanded)
                .filter(entry -> !Objects.equals(entry.getFileName(), replaced.getFileName())))
        .map(Path::toString)
        .collect(joining(File.pathSeparator));
  }

  /** The program's jar lists its libraries, the solver among them. A fork needs only the list. */
  private static Stream<Path> expanded(Path entry) {
    try (JarFile jar = new JarFile(entry.toFile())) {
      Optional<Attributes> manifest =
          Optional.ofNullable(jar.getManifest())
              .map(Manifest::getMainAttributes)
              .filter(main -> main.containsKey(Attributes.Name.MAIN_CLASS));
      return manifest
          .map(main -> main.getValue(Attributes.Name.CLASS_PATH))
          .map(
              list ->
                  Arrays.stream(list.split(" ", -1))
                      .map(library -> Path.of(entry.toUri().resolve(library))))
          .orElseGet(() -> Stream.of(entry));
    } catch (IOException notAJar) {
      return Stream.of(entry);
    }
  }
}
