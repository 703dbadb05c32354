package org.nmtsp.io.table;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Role;

/** Finds the two columns that hold the ends of edges. */
final class Ends {
  private static final int FEWEST_FOR_A_PATTERN = 5;
  private static final int VERTICES_PER_LOOP = 20;

  private Ends() {}

  static Optional<List<Integer>> named(Columns columns) {
    if (CoordinateColumns.named(columns, Role.LATITUDE, Role.LONGITUDE)
        .or(() -> CoordinateColumns.ofPlane(columns))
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

  /** Two columns of numbers, beside which the others tell nothing. */
  static Optional<List<Integer>> alone(Columns columns) {
    List<Integer> numbers = columns.numbers();
    List<Integer> pair = numbers.subList(Math.max(0, numbers.size() - 2), numbers.size());
    return Optional.of(pair).filter(two -> two.size() == 2 && columns.hasOnly(two));
  }

  /**
   * Whether pairs of whole numbers are as a connected graph's edges would be, and points seldom
   * are. The numbers have no gap, or each occurs twice, or each pair ascends.
   */
  static boolean formAGraph(Table table, List<Integer> pair) {
    List<Long> from = Lists.transform(table.column(pair.get(0)), Numerals::whole);
    List<Long> to = Lists.transform(table.column(pair.get(1)), Numerals::whole);
    Multiset<Long> ends = HashMultiset.create(Iterables.concat(from, to));
    int n = ends.elementSet().size();
    long least = Collections.min(ends.elementSet());
    if (least < 0 || n < 3 || n > from.size() + 1) {
      return false;
    }
    long loops = loops(from, to);
    boolean gapless = least <= 1 && Collections.max(ends.elementSet()) - least + 1 == n;
    boolean leafless = ends.entrySet().stream().allMatch(end -> end.getCount() > 1);
    boolean ascending =
        from.size() >= FEWEST_FOR_A_PATTERN
            && IntStream.range(0, from.size()).allMatch(i -> from.get(i) < to.get(i));
    return loops == 0
        ? (gapless || leafless || ascending)
        : (gapless && n >= FEWEST_FOR_A_PATTERN && loops <= Math.max(1, n / VERTICES_PER_LOOP));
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

  private static <T> long loops(List<T> from, List<T> to) {
    return IntStream.range(0, from.size()).filter(i -> from.get(i).equals(to.get(i))).count();
  }
}
