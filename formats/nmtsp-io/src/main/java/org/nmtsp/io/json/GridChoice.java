package org.nmtsp.io.json;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Hint;

/** Picks the grid that holds the weights, and never guesses between two. */
final class GridChoice {
  private static final Pattern OTHER_DATA =
      Pattern.compile(
          "(?i)(.*\\.)?(coord(inate)?s|locations|points|positions|time_windows|fallback_speed_cells)");
  private static final int MOST_LISTED = 12;

  private GridChoice() {}

  static Optional<NestedArrays> choose(Source source, List<NestedArrays> grids) {
    Optional<String> wanted = Hint.WEIGHT.of(source);
    List<NestedArrays> matrices = matrices(grids);
    List<NestedArrays> fitting = wanted.map(name -> named(name, grids)).orElse(matrices);
    if (fitting.size() > 1) {
      throw new InputException(
          "%s: it holds %s matrices; choose with --weight %s"
              .formatted(source.name(), fitting.size(), names(fitting)));
    }
    if (fitting.isEmpty() && !matrices.isEmpty()) {
      throw new InputException(
          "%s: no matrix is called '%s'; ".formatted(source.name(), wanted.orElseThrow())
              + (matrices.get(0).path().isEmpty()
                  ? "the only one has no name, so leave out --weight"
                  : "choose with --weight " + names(matrices)));
    }
    return fitting.stream().findFirst();
  }

  /** A faulty matrix stays a choice: to drop it would pick another in silence. */
  private static List<NestedArrays> matrices(List<NestedArrays> grids) {
    List<NestedArrays> all =
        grids.stream().filter(grid -> !OTHER_DATA.matcher(grid.name()).matches()).toList();
    int most = all.stream().mapToInt(NestedArrays::columns).max().orElse(0);
    // Beside a wider grid, a narrow one lists positions, time windows or pairs.
    return all.stream()
        .filter(
            grid ->
                most <= Outline.NARROW
                    || grid.columns() > Outline.NARROW
                    || grid.ragged().isPresent())
        .toList();
  }

  /** The grids with this very name, or else with these keys, or else with keys that start so. */
  private static List<NestedArrays> named(String name, List<NestedArrays> grids) {
    String keys = "." + name.toLowerCase(Locale.ROOT);
    return Stream.<Predicate<NestedArrays>>of(
            grid -> grid.name().equals(name),
            grid -> dotted(grid).contains(keys + "."),
            grid -> dotted(grid).contains(keys))
        .map(fits -> grids.stream().filter(fits).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static String dotted(NestedArrays grid) {
    return "." + grid.name().toLowerCase(Locale.ROOT) + ".";
  }

  private static String names(List<NestedArrays> grids) {
    return either(grids.stream().map(NestedArrays::name).toList());
  }

  /** Some choices, for a message. */
  static String either(Collection<String> names) {
    return names.stream().limit(MOST_LISTED).collect(Collectors.joining(" or "))
        + (names.size() > MOST_LISTED ? " or ..." : "");
  }

  /**
   * The one of some measures that holds the weights: the only one, or the one that is asked for.
   */
  static String measure(Source source, Collection<String> measures) {
    Optional<String> wanted =
        Hint.WEIGHT
            .of(source)
            .map(name -> name.toLowerCase(Locale.ROOT))
            .map(
                name ->
                    measures.contains(name.replace("_", "")) && !measures.contains(name)
                        ? name.replace("_", "")
                        : name);
    List<String> exact =
        measures.stream().filter(m -> wanted.map(m::equalsIgnoreCase).orElse(true)).toList();
    List<String> fitting =
        exact.isEmpty()
            ? measures.stream()
                .filter(m -> m.toLowerCase(Locale.ROOT).startsWith(wanted.orElse("")))
                .toList()
            : exact;
    if (fitting.size() != 1) {
      throw new InputException(
          source.name()
              + (measures.isEmpty()
                  ? ": no pair has a weight"
                  : ": choose what a pair weighs with --weight " + either(measures)));
    }
    return fitting.get(0);
  }
}
