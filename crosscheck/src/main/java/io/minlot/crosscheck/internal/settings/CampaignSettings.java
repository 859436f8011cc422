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
import io.minlot.protocol.internal.Item;
import io.minlot.results.internal.files.Checksums;
import io.minlot.results.internal.files.Environment;
import io.minlot.solver.Solver;
import java.io.Serializable;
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
    @JsonSetter(nulls = Nulls.SET) @Nullable Share mipShare)
    implements Serializable {
  public static final long USUAL = -1;
  public static final long ENDLESS = Scope.NO_LIMIT;

  /** With so many random instances, unless their number is set. */
  public CampaignSettings usually(long instances) {
    return count == USUAL
        ? new CampaignSettings(seed, instances, exhaustive, scope, solvers, roster, mipShare)
        : this;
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
    Panel panel = panel(placed);
    Optional<Share> share =
        Optional.ofNullable(mipShare)
            .or(
                () ->
                    panel.restsOnSlowReferences() ? Optional.of(Share.oneIn(1)) : Optional.empty());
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
        seed, batches, panel, roster.timeLimit(), new ReplayCommand(roster), fingerprint(items));
  }

  private static long usualCount(Panel panel) {
    if (panel.restsOnSlowReferences()) {
      return 500;
    }
    return panel.solvers().stream().anyMatch(ProcessSolver.class::isInstance) ? 20_000 : 100_000;
  }

  /** A candidate always takes part. A plug-in's solvers do unless others are named. */
  private Panel panel(Roster roster) {
    List<Solver> known = roster.isolated();
    List<String> names = new ArrayList<>(solvers.isEmpty() ? roster.outside() : solvers);
    if (!roster.candidate().isEmpty()) {
      names.add(ProcessSolver.CANDIDATE);
    }
    return names.isEmpty()
        ? Panel.standard(known, Set.of())
        : Panel.named(Roster.named(names, known), known);
  }

  private String fingerprint(List<Item> items) {
    MessageDigest digest = Checksums.digest();
    digest.update((Environment.version() + this).getBytes(UTF_8));
    items.forEach(item -> digest.update(item.instance().toString().getBytes(UTF_8)));
    return HexFormat.of().formatHex(digest.digest(), 0, 8);
  }
}
