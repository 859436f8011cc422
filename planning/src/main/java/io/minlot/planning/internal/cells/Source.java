package io.minlot.planning.internal.cells;

import io.minlot.protocol.internal.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A file that can be read more than once. What comes from a pipe is kept in a temporary one. */
public record Source(String name, Path file, boolean temporary) implements AutoCloseable {
  private static final int HEAD_BYTES = 1 << 16;

  public static Source of(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      return new Source(file.toString(), file, false);
    }
    try (InputStream in = Files.newInputStream(file)) {
      return of(file.toString(), in);
    }
  }

  public static Source of(String name, InputStream in) throws IOException {
    Source source = new Source(name, Files.createTempFile("minlot", ".input"), true);
    source.file.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(source.file)) {
      long total = 0;
      for (byte[] chunk = in.readNBytes(HEAD_BYTES);
          chunk.length > 0;
          chunk = in.readNBytes(HEAD_BYTES)) {
        total += chunk.length;
        if (total > Limits.PIPED_BYTES || Arrays.equals(chunk, new byte[HEAD_BYTES])) {
          throw new BadInputException(
              name + " is not text, or is past the limit of 4 GB. Save the demand in a file.");
        }
        out.write(chunk);
      }
    }
    return source;
  }

  public byte[] head() throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      Files.deleteIfExists(file);
    }
  }
}
