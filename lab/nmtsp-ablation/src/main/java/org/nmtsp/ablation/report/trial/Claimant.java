package org.nmtsp.ablation.report.trial;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.api.Kind;

/** An extension, under the options that the grid gives it, on whose word a trial's claims rest. */
public record Claimant(Kind kind, String id, ImmutableMap<String, String> options) {
  private static final ImmutableList<Kind> KINDS =
      Arrays.stream(Kind.values())
          .filter(kind -> kind == Kind.ALGORITHM || kind.isOracle())
          .collect(toImmutableList());

  static Claimant of(Kind kind, String id, TrialRow row) {
    return new Claimant(
        kind,
        id,
        ImmutableMap.copyOf(Maps.filterKeys(row.axes(), axis -> axis.startsWith(id + "."))));
  }

  /** Those that a trial called, or else those that it names. */
  static List<Claimant> of(TrialRow row) {
    return among(row.outcome().flatMap(TrialRow.Outcome::called).orElse(row.axes()), row);
  }

  /**
   * Also those that it only names, as a guarantee may use the ratio of one that was never called.
   */
  static Stream<Claimant> calledOrNamed(TrialRow row) {
    return Stream.concat(of(row).stream(), among(row.axes(), row).stream()).distinct();
  }

  /** An oracle that builds on another makes two ids of one kind. */
  private static List<Claimant> among(Map<String, String> idsByKind, TrialRow row) {
    Map<String, String> ids = new HashMap<>(idsByKind);
    ids.putIfAbsent(Axes.ALGORITHM, row.axes().getOrDefault(Axes.ALGORITHM, ""));
    return KINDS.stream()
        .filter(kind -> ids.containsKey(kind.toString()))
        .flatMap(
            kind ->
                Splitter.on(", ")
                    .splitToStream(ids.getOrDefault(kind.toString(), ""))
                    .map(id -> of(kind, id, row)))
        .toList();
  }

  String subject() {
    return kind + " '" + id + "'";
  }
}
