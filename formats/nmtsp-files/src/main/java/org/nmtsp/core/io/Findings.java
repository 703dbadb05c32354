package org.nmtsp.core.io;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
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
 * What a reader took a file for, and what it did not use. All of it is put into words once, when
 * the reading has succeeded. What is known to change the problem is refused instead.
 */
public final class Findings {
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
    PRIZES("a choice among the places, which --penalties FILE gives as rows of place and penalty"),
    ENDS("ends of its own; --start and --end name those"),
    ONE_WAY("one-way streets that these weights do not show");

    private final String asksFor;

    Condition(String asksFor) {
      this.asksFor = asksFor;
    }
  }

  private final String file;
  private final boolean distancesOnly;
  private final boolean hasPenalties;
  private final Set<String> unused = new LinkedHashSet<>();
  private final Set<String> leftOut = new LinkedHashSet<>();
  private String reading = "";

  public Findings(Source source) {
    file = source.name();
    distancesOnly = Hint.DISTANCES_ONLY.isSet(source);
    hasPenalties = Hint.PENALTIES.of(source).isPresent();
  }

  /** A file's text, short and on one line, for a message. */
  public static String quote(String text) {
    String shown = Ascii.truncate(text, LONGEST_NAME, "...");
    return "'" + CharMatcher.javaIsoControl().replaceFrom(shown, ' ') + "'";
  }

  /** A column or a key, by its name. */
  public void skip(String name) {
    unused.add(quote(name));
  }

  /** A column without a name, by its index. */
  public void skip(int column) {
    unused.add("column " + (column + 1));
  }

  /** Refuses a condition, or remembers that it is left out. */
  public void meet(String what, Condition condition, Function<String, InputException> fault) {
    if (condition == Condition.PRIZES && hasPenalties) {
      unused.add(what);
    } else {
      refuse(what, "is not supported, as it asks for " + condition.asksFor, fault);
    }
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

  /** What the input is, such as "a matrix of 5 places". */
  public void readAs(String what) {
    reading = what;
  }

  /** Tells the monitor how the input was read. */
  public void report(Monitor monitor) {
    if (!leftOut.isEmpty()) {
      monitor.note(file + ": only the distances count, and not " + list(leftOut));
    }
    List<String> suspects = unused.stream().filter(SUSPECT.asMatchPredicate()).toList();
    Set<String> named = Sets.union(ImmutableSet.copyOf(suspects), unused);
    monitor.note(
        "%s: read as %s".formatted(file, reading)
            + (unused.isEmpty() ? "" : "; not used: " + list(named))
            + (suspects.isEmpty() ? "" : ", so the tour is one vehicle's, without loads or times"));
  }

  private static String list(Set<String> names) {
    return String.join(", ", Iterables.limit(names, MOST_NAMED))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
