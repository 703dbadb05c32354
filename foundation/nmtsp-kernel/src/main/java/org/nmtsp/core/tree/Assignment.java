package org.nmtsp.core.tree;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The Hungarian method in exact integers, for m rows and at least as many columns: O(m² columns).
 */
public final class Assignment {
  private Assignment() {}

  /** A distinct column for each row, at the least total cost. */
  public static int[] cheapest(long[][] cost) {
    int columns = cost[0].length;
    // The extra column holds the row that is being placed.
    int[] rowOf = new int[columns + 1];
    Arrays.fill(rowOf, -1);
    long[] rowPrice = new long[cost.length];
    long[] columnPrice = new long[columns + 1];
    for (int row = 0; row < cost.length; row++) {
      rowOf[columns] = row;
      int[] cameFrom = new int[columns];
      int column = findFreeColumn(cost, rowOf, rowPrice, columnPrice, cameFrom);
      for (; column != columns; column = cameFrom[column]) {
        rowOf[column] = rowOf[cameFrom[column]];
      }
    }
    return IntStream.range(0, cost.length).map(row -> Ints.indexOf(rowOf, row)).toArray();
  }

  /** Dijkstra's search over reduced costs, which moves the prices as it goes. */
  private static int findFreeColumn(
      long[][] cost, int[] rowOf, long[] rowPrice, long[] columnPrice, int[] cameFrom) {
    int columns = cameFrom.length;
    long[] slack = new long[columns + 1];
    Arrays.fill(slack, Long.MAX_VALUE);
    boolean[] reached = new boolean[columns + 1];
    int column = columns;
    while (rowOf[column] >= 0) {
      reached[column] = true;
      int row = rowOf[column];
      int nearest = -1;
      for (int c = 0; c < columns; c++) {
        if (reached[c]) {
          continue;
        }
        long reduced = cost[row][c] - rowPrice[row] - columnPrice[c];
        if (reduced < slack[c]) {
          slack[c] = reduced;
          cameFrom[c] = column;
        }
        nearest = nearest < 0 || slack[c] < slack[nearest] ? c : nearest;
      }
      long step = slack[nearest];
      for (int c = 0; c <= columns; c++) {
        if (reached[c]) {
          rowPrice[rowOf[c]] += step;
          columnPrice[c] -= step;
        } else {
          slack[c] -= step;
        }
      }
      column = nearest;
    }
    return column;
  }
}
