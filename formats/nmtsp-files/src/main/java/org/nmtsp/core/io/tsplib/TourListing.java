package org.nmtsp.core.io.tsplib;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;

/**
 * The tours that a text lists: in TSPLIB's format, Concorde's, linkern's, or as plain numbers.
 *
 * @param format how the text was understood, in words
 * @param tours at least one list of vertices numbered from 0, which need not be a tour
 */
public record TourListing(String format, ImmutableList<ImmutableIntArray> tours) {
  /** The format of a file with a TOUR_SECTION. */
  public static final String TSPLIB = "a TSPLIB tour file";

  /** In place of n, if there is no instance to tell a count from a vertex. */
  static final int UNKNOWN_SIZE = -1;

  /** Reads a file for an instance of n vertices. Only a header may stand beside the tours. */
  public static TourListing ofFile(Source source, int n) {
    return of(TourLines.read(source, false), source.name(), n);
  }

  /** Reads what a program printed, where any other text may surround the tours. */
  public static TourListing ofOutput(Source source, int n) {
    return of(TourLines.read(source, true), source.name(), n);
  }

  private static TourListing of(TourLines lines, String name, int n) {
    List<List<Integer>> rows = lines.rows();
    List<List<Integer>> lists = split(rows);
    if (lists.isEmpty()) {
      throw new InputException(
          name + ": there is no TOUR_SECTION with vertices, nor a list of them");
    }
    if (lines.hasSection()) {
      return numberedFrom(1, TSPLIB, lists);
    }
    if (isEdgeList(rows)) {
      return numberedFrom(0, "linkern's edges, numbered from 0", List.of(follow(rows, name)));
    }
    if (rows.stream().allMatch(row -> row.size() == n && !row.contains(-1))) {
      return plain(rows);
    }
    boolean counted = lists.size() == 1 && startsWithCount(rows, lists.get(0), n);
    return plain(
        lists.stream()
            .map(list -> counted ? list.subList(1, list.size()) : withoutReturn(list, n))
            .toList());
  }

  /** The lists that -1 separates. */
  private static List<List<Integer>> split(List<List<Integer>> rows) {
    List<List<Integer>> lists = new ArrayList<>();
    lists.add(new ArrayList<>());
    for (List<Integer> row : rows) {
      for (int number : row) {
        if (number == -1) {
          lists.add(new ArrayList<>());
        } else {
          lists.get(lists.size() - 1).add(number);
        }
      }
    }
    lists.removeIf(List::isEmpty);
    return lists;
  }

  /** The numbers of vertices and of edges, which are equal, and then lines of "u v weight". */
  private static boolean isEdgeList(List<List<Integer>> rows) {
    List<Integer> head = rows.get(0);
    return rows.size() > 1
        && head.size() == 2
        && head.get(0).equals(head.get(1))
        && rows.get(1).size() == 3;
  }

  private static List<Integer> follow(List<List<Integer>> rows, String name) {
    List<List<Integer>> edges = rows.subList(1, rows.size());
    int count = rows.get(0).get(1);
    if (edges.size() != count || edges.stream().anyMatch(edge -> edge.size() != 3)) {
      throw new InputException(
          "%s: its first line announces %s lines of 'u v weight', which do not follow"
              .formatted(name, count));
    }
    for (int i = 0; i < count; i++) {
      if (!edges.get(i).get(1).equals(edges.get((i + 1) % count).get(0))) {
        throw new InputException(
            name + ": edge " + (i + 1) + " does not end where the next one starts");
      }
    }
    return edges.stream().map(edge -> edge.get(0)).toList();
  }

  /**
   * Concorde puts the count on a line of its own. That layout keeps the count of a cut file, or of
   * another instance's, from passing for a vertex.
   */
  private static boolean startsWithCount(List<List<Integer>> rows, List<Integer> list, int n) {
    int first = list.get(0);
    int rest = list.size() - 1;
    boolean apart = rows.size() > 1 && rows.get(0).size() == 1 && rows.get(1).size() > 1;
    return apart ? first == n || first == rest : first == n && rest == n && !returns(list, n);
  }

  private static boolean returns(List<Integer> list, int n) {
    return list.size() == n + 1 && list.get(0).equals(list.get(n));
  }

  private static List<Integer> withoutReturn(List<Integer> list, int n) {
    return returns(list, n) ? list.subList(0, n) : list;
  }

  private static TourListing plain(List<List<Integer>> lists) {
    int first = lists.stream().anyMatch(list -> list.contains(0)) ? 0 : 1;
    return numberedFrom(first, "a list of vertices, numbered from " + first, lists);
  }

  private static TourListing numberedFrom(int first, String format, List<List<Integer>> lists) {
    return new TourListing(
        format,
        lists.stream()
            .map(list -> ImmutableIntArray.copyOf(list.stream().mapToInt(v -> v - first)))
            .collect(toImmutableList()));
  }
}
