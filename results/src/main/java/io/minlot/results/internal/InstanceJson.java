package io.minlot.results.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import java.util.Arrays;
import java.util.stream.IntStream;

/** An instance as the line protocol writes it: whole numbers, with defaults left out. */
public final class InstanceJson {
  private InstanceJson() {}

  public static ObjectNode of(Instance instance) {
    ObjectNode object = JsonNodeFactory.instance.objectNode();
    Arrays.stream(instance.demand()).forEach(object.putArray("demand")::add);
    object.put("minLot", instance.minLot());
    if (instance.setupCost() != 0) {
      object.put("setupCost", instance.setupCost());
    }
    if (!instance.hasConstantHoldingCost()) {
      IntStream.range(0, instance.horizon())
          .mapToLong(instance::holdingCost)
          .forEach(object.putArray("holdingCost")::add);
    } else if (instance.holdingCost(0) != 1) {
      object.put("holdingCost", instance.holdingCost(0));
    }
    if (instance.openingStock() != 0) {
      object.put("openingStock", instance.openingStock());
    }
    if (instance.closing() == Closing.FREE) {
      object.put("closing", "free");
    }
    return object;
  }
}
