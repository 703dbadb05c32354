package org.nmtsp.ablation.spec;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** The values for a process that knows nothing of the spec's folder. */
  public ImmutableSortedMap<String, String> anchored(Path specFolder) {
    return values.containsKey(NamedFiles.COMMAND) ? files(values, specFolder).anchored() : values;
  }

  /** The paths of a named solver count from the spec's folder first, and others from ours. */
  static NamedFiles files(Map<String, String> values, Path specFolder) {
    List<Path> folders = List.of(specFolder, Path.of("").toAbsolutePath());
    return new NamedFiles(
        values, values.containsKey(Axes.SOLVER) ? folders : Lists.reverse(folders));
  }
}
