package org.nmtsp.ablation.spec;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.nmtsp.api.Kind;
import org.nmtsp.core.plugin.Catalog;

/** Which axes of a spec get a negative control, and what it is called. */
final class Controls {
  private static final String ID = "identity";

  /** The axes that have a control, each with the kind of extension that it takes. */
  private static final ImmutableMap<String, Kind> SLOTS =
      ImmutableMap.of(
          Axes.METRIC_ORACLE,
          Kind.METRIC_ORACLE,
          "matcher",
          Kind.MATCHER,
          "path-cover",
          Kind.PATH_COVER,
          "guide",
          Kind.IMPROVER,
          Axes.IMPROVER,
          Kind.IMPROVER);

  private Controls() {}

  /** The control of each axis under comparison. */
  static ImmutableMap<String, String> of(Spec spec) {
    return SLOTS.entrySet().stream()
        .filter(slot -> spec.controls && isCompared(spec, slot.getKey(), slot.getValue()))
        .collect(toImmutableMap(Map.Entry::getKey, slot -> id(spec, slot.getValue())));
  }

  static String slots() {
    return String.join(", ", SLOTS.keySet());
  }

  /** Whether the spec lists values for it, or for an option of an extension that can fill it. */
  private static boolean isCompared(Spec spec, String axis, Kind kind) {
    return spec.axes.containsKey(axis)
        || spec.nmtsp.catalog().all(kind).stream()
            .anyMatch(
                entry ->
                    spec.axes.keySet().stream()
                        .anyMatch(other -> other.startsWith(entry.id() + ".")));
  }

  /** A plugin or a solver may have taken the plain id. */
  private static String id(Spec spec, Kind kind) {
    boolean taken =
        !spec.nmtsp.catalog().get(kind, ID).isBuiltIn()
            || (kind == Kind.METRIC_ORACLE && spec.solvers.names().contains(ID));
    return taken ? ID + Catalog.BUILT_IN : ID;
  }
}
