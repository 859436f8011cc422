package io.minlot.spark.internal;

import io.minlot.crosscheck.internal.campaign.CampaignRun;
import io.minlot.crosscheck.internal.campaign.Stop;
import io.minlot.crosscheck.internal.settings.Job;
import io.minlot.results.internal.files.Environment;
import io.minlot.results.internal.files.ResultFiles;
import java.io.File;
import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.apache.spark.broadcast.Broadcast;

/**
 * What an executor does: generate and examine one range of blocks, and shrink what it finds. The
 * job and the result travel as JSON, so that neither depends on how Spark serializes.
 */
final class RangeTask
    extends scala.runtime.AbstractFunction1<scala.collection.Iterator<Long>, String>
    implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * Set up once in each executor, like OR-Tools, so that outside solvers' processes and the
   * watchdog live on.
   */
  private static final Map<Long, CampaignRun> RUNS = new ConcurrentHashMap<>();

  private final Broadcast<String> job;
  private final long blocksARange;
  private final Environment environment;

  RangeTask(Broadcast<String> job, long blocksARange, Environment environment) {
    this.job = job;
    this.blocksARange = blocksARange;
    this.environment = environment;
  }

  @Override
  public String apply(scala.collection.Iterator<Long> ranges) {
    long first = ranges.next() * blocksARange;
    CampaignRun run =
        RUNS.computeIfAbsent(
            job.id(),
            id -> {
              Job parsed = ResultFiles.parse(job.value(), Job.class);
              return new CampaignRun(
                  parsed.campaign(
                      parsed.settings().roster().plugins().stream()
                          .map(jar -> SparkFiles.get(new File(jar).getName()))
                          .toList()),
                  Stop.atTheEnd());
            });
    return ResultFiles.json(run.runBlocks(first, first + blocksARange, "", environment));
  }
}
