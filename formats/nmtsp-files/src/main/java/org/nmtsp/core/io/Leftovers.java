package org.nmtsp.core.io;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;

/**
 * What a reader did not use of a file. It is named in the note, or refused if it is known to change
 * the problem.
 */
public final class Leftovers {
  private static final int MOST_NAMED = 12;
  private static final int LONGEST_NAME = 40;

  /** Names that often belong to another problem, but do not prove one. */
  private static final Pattern SUSPECT =
      Pattern.compile(
          "(?i).*(demand|capacit|window|ready|due\\W?(date|time)|earliest|latest|pickup|deliver|priorit|vehicle).*");

  /** What is refused, unless only the distances are asked for. */
  public enum Condition {
    TOURS("more than one plain tour"),
    TIME_WINDOWS("time windows"),
    PRIZES("a choice among the places"),
    ENDS("ends of its own; --start and --end name those"),
    ONE_WAY("one-way streets that these weights do not show");

    private final String asksFor;

    Condition(String asksFor) {
      this.asksFor = asksFor;
    }
  }

  private final String file;
  private final boolean distancesOnly;
  private final Set<String> unused = new LinkedHashSet<>();
  private final Set<String> leftOut = new LinkedHashSet<>();

  public Leftovers(Source source) {
    file = source.name();
    distancesOnly = Hint.DISTANCES_ONLY.isSet(source);
  }

  /** A column or a key, by its name. */
  public void skip(String name) {
    unused.add("'" + Ascii.truncate(name, LONGEST_NAME, "...") + "'");
  }

  /** A column without a name, by its index. */
  public void skip(int column) {
    unused.add("column " + (column + 1));
  }

  /** Refuses a condition, or remembers that it is left out. */
  public void meet(String what, Condition condition, Function<String, InputException> fault) {
    refuse(what, "is not supported, as it asks for " + condition.asksFor, fault);
  }

  public void meet(String what, Condition condition) {
    meet(what, condition, cause -> new InputException(file + ": " + cause));
  }

  /** The same for a part that may be anything. */
  public void refuse(String what, String why, Function<String, InputException> fault) {
    if (!distancesOnly) {
      throw fault.apply(
          what + " " + why + "; use --distances-only to solve the TSP on this file's distances");
    }
    leftOut.add(what);
  }

  /** A monitor that adds the leftovers to the note on how the file was read. */
  public Monitor noting(Monitor monitor) {
    return new Monitor() {
      @Override
      public void note(String message) {
        if (!message.startsWith(file + ": read as ")) {
          monitor.note(message);
          return;
        }
        if (!leftOut.isEmpty()) {
          monitor.note(file + ": only the distances count, and not " + list(leftOut));
        }
        List<String> suspects = unused.stream().filter(SUSPECT.asMatchPredicate()).toList();
        monitor.note(
            message
                + (unused.isEmpty()
                    ? ""
                    : "; not used: "
                        + list(Sets.union(ImmutableSet.copyOf(suspects), unused))
                        + (suspects.isEmpty()
                            ? ""
                            : ", so the tour is one vehicle's, without loads or times")));
      }
    };
  }

  private static String list(Set<String> names) {
    return String.join(", ", Iterables.limit(names, MOST_NAMED))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
