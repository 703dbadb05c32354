package org.nmtsp.ablation.spec;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.stream.Stream;
import org.nmtsp.api.Kind;
import org.nmtsp.core.plugin.Catalog;

/** Which axes of a spec get a negative control, and what it is called. */
final class Controls {
  static final String ID = "identity";

  private Controls() {}

  /** The control of each axis under comparison. */
  static ImmutableMap<String, String> of(Spec spec) {
    return slots(spec).stream()
        .filter(axis -> spec.controls && isCompared(spec, axis, kind(axis)))
        .collect(toImmutableMap(axis -> axis, axis -> id(spec, kind(axis))));
  }

  /** The axes that have a control. A plugin's own kind has one if it brings one of that id. */
  static List<String> slots(Spec spec) {
    Catalog catalog = spec.nmtsp.catalog();
    return Stream.concat(catalog.slots().stream(), Stream.of("guide"))
        .filter(
            axis ->
                catalog.inSlot(kind(axis)).stream()
                    .anyMatch(
                        entry ->
                            entry.id().startsWith(ID)
                                && (entry.isBuiltIn() || entry.kind() == Kind.CUSTOM)))
        .toList();
  }

  private static String kind(String axis) {
    return axis.equals("guide") ? Axes.IMPROVER : axis;
  }

  /** Whether the spec lists values for it, or for an option of an extension that can fill it. */
  private static boolean isCompared(Spec spec, String axis, String kind) {
    return listed(spec).anyMatch(axis::equals)
        || spec.nmtsp.catalog().inSlot(kind).stream()
            .anyMatch(entry -> listed(spec).anyMatch(other -> other.startsWith(entry.id() + ".")));
  }

  private static Stream<String> listed(Spec spec) {
    return (spec.baseline.isPresent() ? spec.axes.keySet() : spec.namedAxes()).stream();
  }

  /** A plugin or a solver may have taken the plain id. */
  private static String id(Spec spec, String kind) {
    boolean taken =
        spec.nmtsp.catalog().inSlot(kind).stream()
                .anyMatch(entry -> entry.id().equals(ID + Catalog.BUILT_IN))
            || (kind.equals(Axes.METRIC_ORACLE) && spec.solvers.names().contains(ID));
    return taken ? ID + Catalog.BUILT_IN : ID;
  }
}
