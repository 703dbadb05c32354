package org.nmtsp.ablation.spec;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;

/** Configurations in words, such as {@code alg3 (early stop, christofides)}. */
public final class Names {
  /** An id on one of these would pass for an improver's or an oracle's. */
  private static final ImmutableSet<String> AMBIGUOUS =
      ImmutableSet.of(Axes.GUIDE, "parameter", "path-cover");

  private Names() {}

  /** The algorithm, which guesses it tries, and its value on each of these axes. */
  public static String of(Map<String, String> axes, Optional<SearchMode> search) {
    return with(
        axes.getOrDefault(Axes.ALGORITHM, ""),
        search,
        Maps.filterKeys(axes, axis -> !axis.equals(Axes.ALGORITHM)));
  }

  /** Any name, followed by the same. */
  public static String with(String name, Optional<SearchMode> search, Map<String, String> axes) {
    List<String> details = new ArrayList<>(search.map(Names::guesses).stream().toList());
    details.addAll(
        settings(Maps.filterKeys(axes, axis -> search.isEmpty() || !axis.equals(Axes.SEARCH))));
    return details.isEmpty() ? name : name + " (" + String.join(", ", details) + ")";
  }

  static List<String> settings(Map<String, String> axes) {
    return axes.entrySet().stream().map(axis -> setting(axis.getKey(), axis.getValue())).toList();
  }

  /** Which guesses a search tries. The paper's algorithms take the best of all. */
  public static String guesses(SearchMode mode) {
    return switch (mode) {
      case CERTIFIED -> "early stop";
      case BOUNDED -> "pruned guesses";
      case REPRESENTATIVE -> "short list of guesses";
      case EXHAUSTIVE -> "best of all guesses";
    };
  }

  /** A value, with its axis unless it explains itself. */
  public static String setting(String axis, String value) {
    if (axis.equals(Axes.TIME_LIMIT)) {
      return value + " s";
    }
    boolean isClear =
        Axes.choosesAnExtension(axis)
            && !AMBIGUOUS.contains(axis)
            && !value.equals(Settings.NONE)
            && !value.startsWith(Controls.ID);
    return isClear ? value : axis + "=" + value;
  }
}
