package org.nmtsp.ablation.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nmtsp.ablation.spec.Design.Named;
import org.nmtsp.ablation.spec.Design.Question;

/** Which configurations are compared with which. Only the spec decides that. */
public final class Questions {
  private Questions() {}

  /**
   * Each configuration against the earlier ones that differ from it in the fewest axes, which is
   * one in a full grid. For each axis that is the first of them, or the first of each algorithm.
   */
  public static List<Question> inGrid(List<Named> all) {
    List<Question> questions = new ArrayList<>();
    for (int at = 1; at < all.size(); at++) {
      Named own = all.get(at);
      Map<List<Object>, Named> nearest = new LinkedHashMap<>();
      int fewest = Integer.MAX_VALUE;
      for (Named earlier : all.subList(0, at)) {
        List<String> axes = differences(own.axes(), earlier.axes());
        if (axes.size() < fewest) {
          fewest = axes.size();
          nearest.clear();
        }
        if (axes.size() == fewest) {
          nearest.putIfAbsent(
              List.of(axes, earlier.axes().getOrDefault(Axes.ALGORITHM, "")), earlier);
        }
      }
      nearest.values().forEach(against -> questions.add(new Question(own, against)));
    }
    return questions;
  }

  /** The axes that both use, with different values. */
  public static List<String> differences(Map<String, String> one, Map<String, String> other) {
    return one.keySet().stream()
        .filter(axis -> other.containsKey(axis) && !Objects.equals(one.get(axis), other.get(axis)))
        .toList();
  }
}
