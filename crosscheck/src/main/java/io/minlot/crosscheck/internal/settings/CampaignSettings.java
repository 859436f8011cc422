package io.minlot.crosscheck.internal.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.minlot.crosscheck.internal.campaign.Batch;
import io.minlot.crosscheck.internal.campaign.Campaign;
import io.minlot.crosscheck.internal.campaign.Share;
import io.minlot.crosscheck.internal.verdict.Panel;
import io.minlot.hosting.internal.ProcessSolver;
import io.minlot.instances.internal.RandomInstances;
import io.minlot.instances.internal.Scope;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Item;
import io.minlot.results.internal.files.Checksums;
import io.minlot.results.internal.files.Environment;
import io.minlot.solver.Solver;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a campaign but the user's own items. It is plain data, so that it can travel.
 *
 * @param count how many random instances: a number, {@link #USUAL} or {@link #ENDLESS}
 * @param solvers the names that the user gave, if any
 * @param mipShare the share that the user gave, if any
 */
public record CampaignSettings(
    long seed,
    long count,
    boolean exhaustive,
    Scope scope,
    List<String> solvers,
    Roster roster,
    @JsonSetter(nulls = Nulls.SET) @Nullable Share mipShare,
    Fit fit)
    implements Serializable {

  public static final long USUAL = -1;
  public static final long ENDLESS = Scope.NO_LIMIT;

  /**
   * How the scope's model follows what the user's solvers decline.
   *
   * @param open whether they are still to be asked
   * @param declined the terms that the model has lost
   */
  public record Fit(boolean open, List<String> declined) implements Serializable {
    public static final Fit OPEN = new Fit(true, List.of());
    public static final Fit NONE = new Fit(false, List.of());
  }

  /** With so many random instances, unless their number is set. */
  public CampaignSettings usually(long instances) {
    return count == USUAL
        ? new CampaignSettings(seed, instances, exhaustive, scope, solvers, roster, mipShare, fit)
        : this;
  }

  /** With no generated instances, whatever was asked for. */
  public CampaignSettings onlyItems() {
    return new CampaignSettings(seed, 0, false, scope, solvers, roster, mipShare, Fit.NONE);
  }

  public CampaignSettings withRoster(Roster other) {
    return new CampaignSettings(seed, count, exhaustive, scope, solvers, other, mipShare, fit);
  }

  /**
   * With the model narrowed to what the user's solvers take, so that whoever runs these settings
   * need not ask them again.
   */
  public CampaignSettings fitted(Roster placed) {
    if (!fit.open()) {
      return this;
    }
    List<String> outside = placed.outside();
    List<Solver> asked =
        Roster.named(names(placed).stream().filter(outside::contains).toList(), placed.isolated());
    try {
      Scope narrow = Fitting.narrow(scope, asked, roster.timeLimit());
      return new CampaignSettings(
          seed,
          count,
          exhaustive,
          narrow,
          solvers,
          roster,
          mipShare,
          new Fit(false, Fitting.declined(scope.model(), narrow.model())));
    } finally {
      ProcessSolver.closeAll(asked);
    }
  }

  public Campaign campaign(List<Item> items) {
    return campaign(items, roster.plugins());
  }

  /** With the plug-ins' jars in other places than the user named, as on a cluster. */
  Campaign campaign(List<Item> items, List<String> plugins) {
    return campaign(items, roster.withPlugins(plugins));
  }

  /** With the solvers set up as another roster says. Replay commands still follow this one. */
  public Campaign campaign(List<Item> items, Roster placed) {
    return fitted(placed).campaign(items, placed, panel(placed));
  }

  /**
   * A campaign that measures solvers against the optimum: the user's, those named, or else the
   * rules of thumb.
   */
  public Campaign measurement(List<Item> items) {
    List<Solver> known = roster.isolated();
    List<String> names = names(roster);
    return fitted(roster)
        .campaign(
            items,
            roster,
            Panel.measuring(Roster.named(names.isEmpty() ? Roster.RULES : names, known), known));
  }

  private Campaign campaign(List<Item> items, Roster placed, Panel panel) {
    Optional<Share> share =
        Optional.ofNullable(mipShare)
            .or(
                () ->
                    panel.restsOnSlowReferences() || panel.measuring()
                        ? Optional.of(Share.oneIn(1))
                        : Optional.empty());
    List<Batch> batches = new ArrayList<>();
    if (!items.isEmpty()) {
      batches.add(Batch.items(items, share.orElse(Share.OF_ITEMS)));
    }
    long random = count == USUAL ? usualCount(panel) : count;
    if (exhaustive) {
      batches.add(Batch.exhaustive(scope, share.orElse(Share.OF_EXHAUSTIVE)));
    } else if (random > 0) {
      batches.add(
          Batch.generated(
              new RandomInstances(seed, random, scope), scope, share.orElse(Share.OF_GENERATED)));
    }
    return new Campaign(
        seed,
        batches,
        panel,
        roster.setup(scope.terms(), fit.declined()),
        new ReplayCommand(roster, panel.measuring()),
        fingerprint(items, placed));
  }

  private static long usualCount(Panel panel) {
    if (panel.restsOnSlowReferences()) {
      return 500;
    }
    return panel.measuring() || panel.solvers().stream().anyMatch(ProcessSolver.class::isInstance)
        ? 20_000
        : 100_000;
  }

  /** A candidate always takes part. A plug-in's solvers do unless others are named. */
  private List<String> names(Roster roster) {
    List<String> names = new ArrayList<>(solvers.isEmpty() ? roster.outside() : solvers);
    if (!roster.candidate().isEmpty()) {
      names.add(ProcessSolver.CANDIDATE);
    }
    return names;
  }

  private Panel panel(Roster roster) {
    List<Solver> known = roster.isolated();
    List<String> names = names(roster);
    return names.isEmpty()
        ? Panel.standard(known, Set.of())
        : Panel.named(Roster.named(names, known), known);
  }

  /** A plug-in counts by what is in its jar, wherever that lies. */
  private String fingerprint(List<Item> items, Roster placed) {
    MessageDigest digest = Checksums.digest();
    digest.update(
        (Environment.version()
                + withRoster(
                    roster.withPlugins(
                        placed.plugins().stream().map(CampaignSettings::checksum).toList())))
            .getBytes(UTF_8));
    items.forEach(item -> digest.update(item.instance().toString().getBytes(UTF_8)));
    return HexFormat.of().formatHex(digest.digest(), 0, 8);
  }

  private static String checksum(String jar) {
    try {
      return Checksums.ofEntries(Path.of(jar));
    } catch (IOException failure) {
      throw BadInputException.unreadable(Path.of(jar), failure);
    }
  }
}
