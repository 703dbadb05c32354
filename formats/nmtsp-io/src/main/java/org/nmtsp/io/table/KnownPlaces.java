package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.List;
import org.nmtsp.api.Instance;
import org.nmtsp.io.graph.Numbers;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;

/**
 * The places of an instance as another file names them: by label, or else by position from 1. Where
 * labels are numbers, a position needs a # before it, so that no wrong label passes for one.
 */
final class KnownPlaces {
  private final int n;
  private final ListMultimap<String, Integer> byLabel;
  private final boolean numbered;

  KnownPlaces(Instance instance) {
    n = instance.graph().size();
    byLabel =
        Multimaps.index(
            ContiguousSet.closedOpen(0, instance.labels().size()),
            v -> Cell.clean(instance.label(v)));
    numbered = byLabel.keySet().stream().anyMatch(label -> Numerals.whole(label) >= 0);
  }

  boolean has(String name) {
    return !called(name).isEmpty();
  }

  int vertex(String name, Numbers.Position at) {
    List<Integer> found = called(name);
    if (found.size() > 1) {
      throw at.fault(
          "several places are called %s; give its position, such as #%s"
              .formatted(quote(name), found.get(0) + 1));
    }
    if (found.isEmpty()) {
      throw at.fault(
          "no place is called "
              + quote(name)
              + (numbered
                  ? "; the labels are numbers, so a position is written #1 to #"
                  : ", nor is it a number from 1 to ")
              + n);
    }
    return found.get(0);
  }

  private List<Integer> called(String name) {
    if (byLabel.containsKey(name)) {
      return byLabel.get(name);
    }
    boolean marked = name.startsWith("#");
    long number = Numerals.whole(marked ? name.substring(1) : name);
    if (numbered && !marked) {
      // Some programs write every number with decimals.
      return name.contains(".") && number >= 0 ? byLabel.get(String.valueOf(number)) : List.of();
    }
    return number >= 1 && number <= n ? List.of((int) number - 1) : List.of();
  }
}
