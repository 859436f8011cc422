package io.minlot.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds a plug-in as a user of the release would: one class, and its registration. */
final class PluginJar {
  private static final String RELEASED_API = "../solver/src/released/api.jar";

  private PluginJar() {}

  /** {@code body} is that of {@code solve(Instance instance)}. */
  static Path build(Path jar, String name, String body) throws IOException {
    Path work = Files.createTempDirectory(jar.getParent(), "plugin");
    Path source =
        Files.writeString(
            work.resolve("Mine.java"),
            """
            import io.minlot.solver.*;
            public class Mine implements Solver {
              public String name() { return "NAME"; }
              public Outcome solve(Instance instance) { BODY }
            }
            """
                .replace("NAME", name)
                .replace("BODY", body));
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", RELEASED_API, source.toString()))
        .isZero();
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("Mine.class"));
      Files.copy(work.resolve("Mine.class"), zip);
      zip.putNextEntry(new ZipEntry("META-INF/services/io.minlot.solver.Solver"));
      zip.write("Mine\n".getBytes(UTF_8));
    }
    return jar;
  }
}
