package io.minlot.results.internal.verification;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.minlot.results.internal.files.Environment;
import io.minlot.results.internal.files.ResultFiles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cross-check's result: verify.json.
 *
 * @param instances how many were examined
 * @param undecided how many answers, over all solvers, were undecided
 * @param partial whether the campaign was cut short, or lacks a shard
 * @param campaign a fingerprint of its settings
 * @param setup is absent from the files of release 0.1.0
 * @param slowShare which instances the slow references got, in words
 */
public record Verification(
    int format,
    long seed,
    long instances,
    long undecided,
    List<Finding> findings,
    boolean partial,
    String campaign,
    @JsonSetter(nulls = Nulls.SET) @Nullable Setup setup,
    Shards shards,
    String slowShare,
    List<SolverRecord> solvers,
    String command,
    Environment environment) {
  public static final String FILE = "verify.json";

  /** Which of so many shards a result holds, counted from 1. */
  public record Shards(List<Integer> done, int of) {
    public static final Shards WHOLE = new Shards(List.of(1), 1);

    public List<Integer> missing() {
      return IntStream.rangeClosed(1, of).boxed().filter(shard -> !done.contains(shard)).toList();
    }
  }

  /**
   * One solver's counts, in all and for each family of instances.
   *
   * @param required whether the user asked for it, so that the campaign fails if it is never judged
   * @param selfChecks how often an answer beyond the references was compared with that to a related
   *     instance
   */
  public record SolverRecord(
      String name,
      boolean required,
      long selfChecks,
      Tally total,
      SortedMap<String, Tally> families) {
    private static final String ITEMS = "input";

    public static SolverRecord of(
        String name, boolean required, long selfChecks, SortedMap<String, Tally> families) {
      return new SolverRecord(
          name,
          required,
          selfChecks,
          families.values().stream().reduce(Tally.NONE, Tally::plus),
          families);
    }

    /** Its counts on the user's own items. */
    public Tally onItems() {
      return families.getOrDefault(ITEMS, Tally.NONE);
    }

    /** Whether it was offered any generated instance. */
    public boolean metGenerated() {
      return !Set.of(ITEMS).containsAll(families.keySet());
    }

    private SolverRecord plus(SolverRecord other) {
      SortedMap<String, Tally> sum = new TreeMap<>(families);
      other.families.forEach((family, tally) -> sum.merge(family, tally, Tally::plus));
      return of(name, required, selfChecks + other.selfChecks, sum);
    }
  }

  /** Writes verify.json and junit.xml, given how long the command took. */
  public Verification save(Path folder, Duration time) {
    ResultFiles.writeJson(folder.resolve(FILE), this);
    ResultFiles.writeText(folder.resolve(JUnitReport.FILE), JUnitReport.render(this, time));
    return this;
  }

  /** One solver's counts. */
  public Tally total(String solver) {
    return solvers.stream()
        .filter(record -> record.name().equals(solver))
        .findFirst()
        .orElseThrow()
        .total();
  }

  /** The solvers that the user asked for and that were never judged. */
  public List<String> unjudged() {
    return solvers.stream()
        .filter(solver -> solver.required() && solver.total().judged() == 0)
        .map(SolverRecord::name)
        .toList();
  }

  /** Whether the campaign ran to its end and judged what it was asked to. */
  public boolean conclusive() {
    return !partial
        && unjudged().isEmpty()
        && solvers.stream().anyMatch(solver -> solver.total().judged() > 0);
  }

  /** With other instances of the same campaign. Counts and findings do not depend on the order. */
  public Verification plus(Verification other) {
    SortedMap<Finding, Finding> groups = new TreeMap<>(Finding.BY_GROUP);
    Stream.concat(findings.stream(), other.findings.stream())
        .forEach(finding -> groups.merge(finding, finding, Finding::plus));
    Map<String, SolverRecord> sums = new LinkedHashMap<>();
    Stream.concat(solvers.stream(), other.solvers.stream())
        .forEach(solver -> sums.merge(solver.name(), solver, SolverRecord::plus));
    Shards both =
        new Shards(
            Stream.concat(shards.done.stream(), other.shards.done.stream())
                .distinct()
                .sorted()
                .toList(),
            shards.of);
    return new Verification(
        format,
        seed,
        instances + other.instances,
        undecided + other.undecided,
        List.copyOf(groups.values()),
        partial || other.partial,
        campaign,
        setup,
        both,
        slowShare,
        List.copyOf(sums.values()),
        command,
        environment);
  }

  /** The same, and partial if the campaign's parts were not all there. */
  public Verification partialUnless(boolean whole) {
    return new Verification(
        format,
        seed,
        instances,
        undecided,
        findings,
        partial || !whole,
        campaign,
        setup,
        shards,
        slowShare,
        solvers,
        command,
        environment);
  }
}
