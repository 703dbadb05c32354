package org.nmtsp.lp;

import java.util.Arrays;

/** A list of sparse vectors, packed one after the other. It grows at its end. */
final class SparseVectors {
  /** Vector k has the entries from {@code start[k]} up to {@code start[k + 1]}. */
  int[] start;

  int[] index;
  double[] value;
  int count;
  private int filled;

  SparseVectors(int vectors, int entries) {
    start = new int[vectors + 1];
    index = new int[Math.max(entries, 4)];
    value = new double[index.length];
  }

  /** Adds an entry to the vector that {@link #close} will end. */
  void add(int at, double entry) {
    if (filled == index.length) {
      index = Arrays.copyOf(index, 2 * filled);
      value = Arrays.copyOf(value, 2 * filled);
    }
    index[filled] = at;
    value[filled++] = entry;
  }

  void close() {
    if (++count == start.length) {
      start = Arrays.copyOf(start, 2 * count);
    }
    start[count] = filled;
  }

  int entries() {
    return filled;
  }

  /** Adds a multiple of vector k to a dense one. */
  void addTo(int k, double factor, double[] dense) {
    int[] indices = index;
    double[] values = value;
    int end = start[k + 1];
    for (int e = start[k]; e < end; e++) {
      dense[indices[e]] += factor * values[e];
    }
  }

  double dot(int k, double[] dense) {
    int[] indices = index;
    double[] values = value;
    int end = start[k + 1];
    double sum = 0;
    for (int e = start[k]; e < end; e++) {
      sum += dense[indices[e]] * values[e];
    }
    return sum;
  }

  void rename(int[] names) {
    for (int e = 0; e < filled; e++) {
      index[e] = names[index[e]];
    }
  }

  /** The transpose, without the entries whose index is negative. */
  SparseVectors transposed(int dimension) {
    SparseVectors result = new SparseVectors(dimension, filled);
    for (int e = 0; e < filled; e++) {
      if (index[e] >= 0) {
        result.start[index[e] + 1]++;
      }
    }
    for (int i = 0; i < dimension; i++) {
      result.start[i + 1] += result.start[i];
    }
    int[] next = result.start.clone();
    for (int k = 0; k < count; k++) {
      for (int e = start[k]; e < start[k + 1]; e++) {
        if (index[e] >= 0) {
          int at = next[index[e]]++;
          result.index[at] = k;
          result.value[at] = value[e];
        }
      }
    }
    result.count = dimension;
    result.filled = result.start[dimension];
    return result;
  }
}
