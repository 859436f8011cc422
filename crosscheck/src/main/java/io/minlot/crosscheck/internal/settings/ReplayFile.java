package io.minlot.crosscheck.internal.settings;

import com.fasterxml.jackson.databind.JsonNode;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.lines.InstanceJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The instances that {@code --replay} names, and the solvers that were wrong on them, if known. */
public record ReplayFile(List<Item> items, List<String> solvers) {
  /** Reads a verify.json, or instances of the line protocol. */
  public static ReplayFile read(Path file) {
    List<Item> items = new ArrayList<>();
    Set<String> solvers = new LinkedHashSet<>();
    for (JsonNode value : InstanceJson.values(file)) {
      for (JsonNode entry : value.has("findings") ? value.get("findings") : List.of(value)) {
        String name = (items.size() + 1) + " of " + file;
        try {
          items.add(InstanceJson.read(name, entry.has("instance") ? entry.get("instance") : entry));
        } catch (BadInputException refusal) {
          throw refusal.at("instance " + name);
        }
        Stream.of(entry, entry.path("best"))
            .filter(part -> part.has("solver"))
            .forEach(part -> solvers.add(part.get("solver").asText()));
      }
    }
    if (items.isEmpty()) {
      throw new BadInputException(
          file
              + " holds no finding and no instance. Name a verify.json with findings, or a file of"
              + " the line protocol.");
    }
    return new ReplayFile(items, List.copyOf(solvers));
  }
}
