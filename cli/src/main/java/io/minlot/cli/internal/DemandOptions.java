package io.minlot.cli.internal;

import io.minlot.instances.internal.BadInputException;
import io.minlot.instances.internal.DecimalMark;
import io.minlot.instances.internal.DemandFile;
import io.minlot.instances.internal.FileLayout;
import io.minlot.instances.internal.Item;
import io.minlot.instances.internal.Terms;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * A user's own demand, from a file or from the command line, and the model that it is planned in.
 */
final class DemandOptions {
  @Option(names = "--input", paramLabel = "FILE", description = "A CSV file of demand.")
  private Optional<Path> input = Optional.empty();

  @Option(
      names = "--demand",
      paramLabel = "D1,D2,...",
      description = "One item's demand, in place of a file.")
  private Optional<String> demand = Optional.empty();

  @Mixin private final ModelOptions model = new ModelOptions();

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "Read one series down this column.")
  private Optional<String> column = Optional.empty();

  @Option(
      names = "--columns",
      paramLabel = "FIRST..LAST",
      description = "Read an item a row, with these columns as its periods.")
  private Optional<String> columns = Optional.empty();

  @Option(
      names = "--item-column",
      paramLabel = "NAME",
      description = "The column that names the items (default: the first).")
  private Optional<String> itemColumn = Optional.empty();

  @Option(
      names = "--period-column",
      paramLabel = "NAME",
      description = "The column that names a series' periods (default: the first).")
  private Optional<String> periodColumn = Optional.empty();

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The file's decimal mark, where its numbers can be read two ways.")
  private Optional<DecimalMark> decimal = Optional.empty();

  boolean isInline() {
    return demand.isPresent();
  }

  Terms terms() {
    return model.terms();
  }

  /** The user's items; none if no demand was named. */
  List<Item> items(Terminal terminal) {
    return items(Optional.empty(), terminal);
  }

  /** The same, where a file may also be named without {@code --input}. */
  List<Item> items(Optional<Path> parameter, Terminal terminal) {
    if (Stream.of(parameter, input, demand).filter(Optional::isPresent).count() > 1) {
      throw new BadInputException("the demand is named twice. Give one file, or --demand.");
    }
    FileLayout layout = new FileLayout(column, columns, itemColumn, periodColumn, decimal);
    Optional<Path> file = parameter.or(() -> input);
    if (file.isPresent()) {
      // A wrong file name is the likelier mistake, so it is reported before a missing --min-lot.
      return DemandFile.read(
          file.get(),
          layout,
          Files.exists(file.get()) ? model.termsForItems() : model.terms(),
          terminal::note);
    }
    if (!layout.equals(FileLayout.UNSTATED)) {
      throw new BadInputException(
          "the options describe a file, but none is named. Add --input FILE.");
    }
    return demand.map(this::inline).stream().toList();
  }

  private Item inline(String text) {
    Terms terms = model.termsForItems();
    try {
      return terms.item("1", ModelOptions.list("demand", text), List.of());
    } catch (BadInputException refusal) {
      throw refusal.at("--demand");
    }
  }
}
