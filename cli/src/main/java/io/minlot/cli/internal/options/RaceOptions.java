package io.minlot.cli.internal.options;

import io.minlot.bench.internal.matrix.Profile;
import io.minlot.crosscheck.internal.settings.Roster;
import io.minlot.hosting.internal.versions.Recipe;
import io.minlot.hosting.internal.versions.Version;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code regress} and {@code bisect} have in common. */
public final class RaceOptions {
  @Option(
      names = "--repo",
      paramLabel = "DIR",
      description =
          "Your own git repository. Each version is copied out, and --build, --plugin and"
              + " --candidate start from the root of its copy.")
  public Optional<Path> repo = Optional.empty();

  @Option(
      names = "--build",
      paramLabel = "COMMAND",
      description = "Builds a version of --repo, such as 'mvn -q package'.")
  private Optional<String> build = Optional.empty();

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = Converters.TimeSpan.class,
      description =
          "Add forks to open benchmarks until one comparison has taken this long (default: 2m).")
  public Duration budget = Duration.ofMinutes(2);

  @Mixin public final GateOptions gate = new GateOptions();
  @Mixin public final MatrixOptions matrix = new MatrixOptions(Profile.GATE);
  @Mixin public final RunOptions run = new RunOptions();

  /** All of {@code verify}'s but {@code --time}, which here is the timing's. */
  public final CampaignOptions campaign = new CampaignOptions();

  @Spec
  void declareIn(CommandSpec command) {
    Borrowed.addTo(command, campaign, name -> !name.equals("--time"));
  }

  /** The solvers as the user named them. */
  private Roster roster() {
    return campaign.roster(run);
  }

  public Recipe recipe() {
    Roster named = roster();
    return new Recipe(repo, build, named.plugins(), named.candidate());
  }

  /** The same solvers, where a version has them. */
  public Roster roster(Version version) {
    return roster().withPlugins(version.plugins()).withCandidate(version.command());
  }
}
