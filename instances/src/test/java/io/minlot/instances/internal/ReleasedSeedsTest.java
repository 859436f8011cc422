package io.minlot.instances.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.minlot.solver.Instance;
import io.minlot.solver.Model;
import java.util.EnumSet;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A seed gives the instances that it gave in release 0.1.0, which made these digests. */
class ReleasedSeedsTest {
  private static long digest(Stream<Instance> instances) {
    return instances
        .mapToLong(instance -> instance.toString().hashCode())
        .reduce(0, (sum, next) -> 31 * sum + next);
  }

  private static long random(Scope scope) {
    InstanceSource source = new RandomInstances(7, 20_000, scope);
    return digest(
        LongStream.range(0, source.size()).mapToObj(number -> source.get(number).instance()));
  }

  @Test
  void campaignsKeepTheirInstances() {
    assertThat(random(Scope.of(Model.CLASSIC))).isEqualTo(-7351345649673553045L);
    assertThat(random(Scope.of(Model.PAPER))).isEqualTo(-3094749313899948862L);
    assertThat(random(new Scope(20, 1, 50, 9, Scope.NO_LIMIT, Model.CLASSIC, Map.of())))
        .isEqualTo(3479062690442146669L);
  }

  @Test
  void benchmarksKeepTheirInstances() {
    assertThat(
            digest(
                EnumSet.range(Distribution.UNIFORM, Distribution.WORST_CASE).stream()
                    .flatMap(demand -> demand.instances(3, 52, 100_003, 1).stream())))
        .isEqualTo(2253315996366342091L);
  }
}
