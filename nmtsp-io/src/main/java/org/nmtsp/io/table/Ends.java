package org.nmtsp.io.table;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the two columns that hold the ends of edges. */
final class Ends {
  private Ends() {}

  static Optional<List<Integer>> named(Columns columns) {
    if (Axes.named(columns, Role.LATITUDE, Role.LONGITUDE)
        .or(() -> Axes.ofPlane(columns))
        .isPresent()) {
      return Optional.empty();
    }
    List<Integer> plain =
        columns.all().stream()
            .filter(
                c ->
                    columns.words().contains(c)
                        || Stream.of(Role.LATITUDE, Role.LONGITUDE, Role.X, Role.Y, Role.WEIGHT)
                            .noneMatch(role -> role.isIn(columns.name(c))))
            .toList();
    return columns
        .pair(Role.FROM, Role.TO, columns.words())
        .or(() -> columns.pair(Role.FROM, Role.TO, plain));
  }

  /** The first two columns of words, or else of numbers other than an index. */
  static Optional<List<Integer>> unnamed(Columns columns) {
    if (columns.words().size() >= 2) {
      return Optional.of(columns.words().subList(0, 2));
    }
    List<Integer> plain =
        columns.numbers().stream()
            .filter(c -> !columns.isIndex(c) || columns.table().repeats(c))
            .toList();
    return columns.words().isEmpty() && plain.size() >= 3
        ? Optional.of(plain.subList(0, 2))
        : Optional.empty();
  }

  /** The same, if the cells bear it out. */
  static Optional<List<Integer>> evident(Columns columns) {
    return unnamed(columns)
        .filter(
            pair ->
                columns.words().isEmpty()
                    ? shareNumbers(columns, pair)
                    : shareNames(columns, pair));
  }

  private static boolean isWeighed(Columns columns, List<Integer> pair) {
    return !columns.with(Role.WEIGHT, columns.numbers()).isEmpty()
        && columns.with(Role.WEIGHT, pair).isEmpty();
  }

  private static boolean shareNames(Columns columns, List<Integer> pair) {
    List<String> from = columns.table().column(pair.get(0));
    List<String> to = columns.table().column(pair.get(1));
    int shared = Sets.intersection(Set.copyOf(from), Set.copyOf(to)).size();
    boolean repeatsItself = 2 * loops(from, to) >= shared && !columns.table().repeats(pair.get(0));
    return columns.numbers().size() == 1
        || isWeighed(columns, pair)
        || (shared > 0 && !repeatsItself);
  }

  private static boolean shareNumbers(Columns columns, List<Integer> pair) {
    Table table = columns.table();
    LongSummaryStatistics ids =
        pair.stream()
            .flatMap(c -> table.column(c).stream())
            .mapToLong(Numerals::whole)
            .distinct()
            .summaryStatistics();
    boolean gapless =
        ids.getMin() <= 1
            && (ids.getMax() - ids.getMin() + 1 == ids.getCount()
                || table.size() > table.body().size());
    boolean recur = table.repeats(pair.get(0)) || ids.getCount() <= table.body().size() + 1;
    return ids.getMin() >= 0 && (isWeighed(columns, pair) || (gapless && recur));
  }

  private static long loops(List<String> from, List<String> to) {
    return IntStream.range(0, from.size()).filter(i -> from.get(i).equals(to.get(i))).count();
  }
}
