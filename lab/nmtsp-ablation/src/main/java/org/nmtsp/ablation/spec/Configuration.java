package org.nmtsp.ablation.spec;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import org.nmtsp.core.io.NamedFiles;

/**
 * One way to run an algorithm.
 *
 * @param values of every axis that it uses, defaults included, so that naming a default changes no
 *     key
 * @param versions of the code that it runs
 */
public record Configuration(
    ImmutableSortedMap<String, String> values, ImmutableSortedMap<String, String> versions) {
  /** Its value on an axis as the spec writes it, where an external solver has its own name. */
  Optional<String> label(String axis) {
    return Optional.ofNullable(values.get(axis)).map(id -> name(axis, id));
  }

  /** The spec's name for an extension of some kind. */
  public String name(String kind, String id) {
    return kind.equals(Axes.METRIC_ORACLE) && id.equals(Solvers.EXTERNAL)
        ? values.getOrDefault(Axes.SOLVER, id)
        : id;
  }

  /** Its own time limit, or else the spec's cap. */
  public Optional<BigDecimal> timeLimit(Spec spec) {
    return Optional.ofNullable(values.get(Axes.TIME_LIMIT))
        .map(limit -> new BigDecimal(limit).stripTrailingZeros())
        .or(() -> spec.cap);
  }

  /** The values apart from the time limit, which reaches a run as its budget. */
  public ImmutableSortedMap<String, String> settings() {
    return ImmutableSortedMap.copyOf(
        Maps.filterKeys(values, axis -> !axis.equals(Axes.TIME_LIMIT)));
  }

  /** The settings for a process that knows nothing of the spec's folder. */
  public ImmutableSortedMap<String, String> anchored(Path specFolder) {
    return values.containsKey(NamedFiles.COMMAND)
        ? files(settings(), specFolder).anchored()
        : settings();
  }

  /**
   * Which guesses its algorithm tries. That of {@code auto} seldom makes the tour, so it has none.
   */
  Optional<SearchMode> search() {
    return values.containsKey(Axes.SEARCH) && !Settings.AUTO.equals(values.get(Axes.ALGORITHM))
        ? Optional.of(Axes.settings(values).search())
        : Optional.empty();
  }

  /** The paths of a named solver count from the spec's folder first, and others from ours. */
  static NamedFiles files(Map<String, String> values, Path specFolder) {
    List<Path> folders = List.of(specFolder, Path.of("").toAbsolutePath());
    return new NamedFiles(
        values, values.containsKey(Axes.SOLVER) ? folders : Lists.reverse(folders));
  }
}
