package io.minlot.results.internal.verification;

import io.minlot.results.internal.files.ResultFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * How far a campaign on a cluster has come: checkpoint.json. The ranges and their sum are in one
 * file, which is replaced whole, so whenever the driver dies no range is lost or counted twice.
 *
 * @param below every range under this number is finished
 * @param above the other finished ranges
 */
public record Checkpoint(int format, long below, SortedSet<Long> above, Verification sum) {
  public static final String FILE = "checkpoint.json";

  public static Optional<Checkpoint> in(Path folder) {
    return Optional.of(folder.resolve(FILE))
        .filter(Files::exists)
        .map(file -> ResultFiles.read(file, Checkpoint.class));
  }

  public boolean has(long range) {
    return range < below || above.contains(range);
  }

  public Checkpoint with(long range, Verification result) {
    if (has(range)) {
      return this;
    }
    SortedSet<Long> finished = new TreeSet<>(above);
    finished.add(range);
    long first = below;
    while (finished.remove(first)) {
      first++;
    }
    return new Checkpoint(format, first, finished, sum.plus(result));
  }
}
