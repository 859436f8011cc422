package io.minlot.spark.internal;

import io.minlot.crosscheck.internal.campaign.Campaign;
import io.minlot.crosscheck.internal.campaign.CampaignRun;
import io.minlot.crosscheck.internal.campaign.Stop;
import io.minlot.crosscheck.internal.settings.Job;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.results.internal.files.Environment;
import io.minlot.results.internal.files.ResultFiles;
import io.minlot.results.internal.verification.Checkpoint;
import io.minlot.results.internal.verification.Verification;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.jdk.javaapi.FutureConverters;
import scala.runtime.BoxedUnit;

/** Deals a campaign's ranges to Spark, a task each, and saves the sum as each result comes back. */
final class SparkCampaign {
  /**
   * The driver holds the tasks of one job, so an endless campaign goes in jobs of this many a core.
   */
  private static final int TASKS_A_CORE = 200;

  private static final double SECONDS_A_RANGE = 3;
  private static final int FEWEST_RANGES = 32;

  private final Job job;
  private final Campaign campaign;
  private final Path folder;
  private final long blocksARange;
  private final long ranges;
  private Checkpoint checkpoint;

  /** Refuses a folder that holds another campaign's checkpoint. */
  SparkCampaign(Job job, Campaign campaign, Path folder) {
    this.job = job;
    this.campaign = campaign;
    this.folder = folder;
    blocksARange =
        Math.max(
            1,
            Math.min(
                campaign.blocks() / FEWEST_RANGES,
                (long) (SECONDS_A_RANGE / campaign.secondsABlock())));
    ranges = (campaign.blocks() + blocksARange - 1) / blocksARange;
    checkpoint =
        Checkpoint.in(folder)
            .orElseGet(
                () ->
                    new Checkpoint(
                        ResultFiles.FORMAT,
                        0,
                        new TreeSet<>(),
                        new CampaignRun(campaign, Stop.atTheEnd())
                            .runBlocks(0, 0, job.command(), Environment.current())));
    if (!checkpoint.sum().campaign().equals(campaign.fingerprint())) {
      throw new BadInputException(
          folder
              + " holds an unfinished campaign with other settings or plug-ins. Resume it with "
              + checkpoint.sum().command()
              + ", or name another --out folder, or delete "
              + folder.resolve(Checkpoint.FILE)
              + ".");
    }
  }

  long examined() {
    return checkpoint().sum().instances();
  }

  /** Runs what is left, or as much as there is time for, and saves the result. */
  Verification run(JavaSparkContext spark) {
    RangeTask task =
        new RangeTask(
            spark.broadcast(ResultFiles.json(job)), blocksARange, checkpoint().sum().environment());
    Instant began = Instant.now();
    Instant end = job.seconds() > 0 ? began.plusMillis((long) (1000 * job.seconds())) : Instant.MAX;
    while (checkpoint().below() < ranges && Instant.now().isBefore(end)) {
      Checkpoint start = checkpoint();
      List<Long> wave =
          LongStream.range(start.below(), ranges)
              .filter(range -> !start.has(range))
              .limit((long) TASKS_A_CORE * spark.defaultParallelism())
              .boxed()
              .toList();
      runWave(spark, task, wave, end);
    }
    Checkpoint last = checkpoint();
    boolean whole =
        last.below()
            >= Math.min(
                ranges,
                (campaign.required() + blocksARange * campaign.blockSize() - 1)
                    / (blocksARange * campaign.blockSize()));
    Verification result =
        last.sum().partialUnless(whole).save(folder, Duration.between(began, Instant.now()));
    if (whole) {
      folder.resolve(Checkpoint.FILE).toFile().delete();
    }
    return result;
  }

  private void runWave(JavaSparkContext spark, RangeTask task, List<Long> wave, Instant end) {
    JavaRDD<Long> tasks = spark.parallelize(wave, wave.size());
    scala.runtime.AbstractFunction2<Object, String, BoxedUnit> handler =
        new scala.runtime.AbstractFunction2<>() {
          @Override
          public BoxedUnit apply(Object partition, String result) {
            save(wave.get((Integer) partition), ResultFiles.parse(result, Verification.class));
            return BoxedUnit.UNIT;
          }
        };
    List<Object> partitions =
        IntStream.range(0, wave.size()).<Object>mapToObj(Integer::valueOf).toList();
    SimpleFutureAction<String> running =
        spark
            .sc()
            .submitJob(
                tasks.rdd(),
                task,
                CollectionConverters.asScala(partitions).toSeq(),
                handler,
                () -> "");
    CompletableFuture<String> done = FutureConverters.asJava(running).toCompletableFuture();
    try {
      done.get(Duration.between(Instant.now(), end).toSeconds() + 1, TimeUnit.SECONDS);
    } catch (TimeoutException | InterruptedException timeIsUp) {
      running.cancel();
      done.exceptionally(cancelled -> "").join();
    } catch (ExecutionException failure) {
      throw new CompletionException(failure.getCause());
    }
  }

  private synchronized Checkpoint checkpoint() {
    return checkpoint;
  }

  private synchronized void save(long range, Verification result) {
    checkpoint = checkpoint.with(range, result);
    ResultFiles.writeJson(folder.resolve(Checkpoint.FILE), checkpoint);
  }
}
