package io.minlot.crosscheck.internal.campaign;

import io.minlot.crosscheck.internal.verdict.Fault;
import io.minlot.instances.internal.InstanceSource;
import io.minlot.instances.internal.Scope;
import io.minlot.results.internal.verification.Tally;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The counts and first faults of part of a campaign. Parts merge in any order, and stay small. */
final class Summary {
  /** The lowest-numbered instance with some fault, and how many have it. */
  record Sighting(
      long number, InstanceSource.Sample sample, Scope scope, Fault fault, long occurrences) {
    Sighting with(Sighting other) {
      Sighting first = number <= other.number ? this : other;
      return new Sighting(
          first.number, first.sample, first.scope, first.fault, occurrences + other.occurrences);
    }
  }

  private final Map<String, SortedMap<String, Tally>> bySolver = new HashMap<>();
  private final Map<Fault.Group, Sighting> sightings = new HashMap<>();
  private final Map<String, Long> selfChecks = new HashMap<>();
  private long instances;

  void countInstance() {
    instances++;
  }

  void count(String solver, String family, Tally tally) {
    families(solver).merge(family, tally, Tally::plus);
  }

  void countSelfChecks(String solver, long count) {
    if (count > 0) {
      selfChecks.merge(solver, count, Long::sum);
    }
  }

  long selfChecks(String solver) {
    return selfChecks.getOrDefault(solver, 0L);
  }

  void add(Sighting sighting) {
    sightings.merge(sighting.fault().group(), sighting, Sighting::with);
  }

  void add(Summary other) {
    instances += other.instances;
    other.selfChecks.forEach(this::countSelfChecks);
    other.bySolver.forEach(
        (solver, families) -> families.forEach((family, tally) -> count(solver, family, tally)));
    other.sightings.values().forEach(this::add);
  }

  long instances() {
    return instances;
  }

  SortedMap<String, Tally> families(String solver) {
    return bySolver.computeIfAbsent(solver, name -> new TreeMap<>());
  }

  Collection<Sighting> sightings() {
    return sightings.values();
  }
}
