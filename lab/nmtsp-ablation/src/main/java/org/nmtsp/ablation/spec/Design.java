package org.nmtsp.ablation.spec;

import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Traits;

/**
 * What a report says of a study besides its rows.
 *
 * @param spec the text of the spec's file
 * @param configurations in the spec's order, with the controls last
 * @param questions the two configurations of each comparison, which no result has a say in
 * @param grid whether every combination of the listed values runs
 * @param families of each instance, by its name
 * @param notes sentences on what the spec asks for in vain
 * @param timeout how long a trial that timed out has run at least
 * @param exact whether the spec asks for each instance's optimum
 * @param studied the parameters to plot against
 * @param traits of each parameter; one that is missing is a count
 */
public record Design(
    String title,
    String spec,
    List<Named> configurations,
    List<Question> questions,
    boolean grid,
    Map<String, String> families,
    List<String> notes,
    Duration timeout,
    boolean exact,
    Set<String> studied,
    Map<String, Traits> traits) {

  /** Stands for all instances, where a family could stand. */
  public static final String ALL = "all";

  /**
   * A configuration with its name.
   *
   * @param name as results.csv and effects.csv have it
   * @param axes the {@link org.nmtsp.ablation.TrialRow#axes} of its rows
   * @param search that of its algorithm, if that tries guesses
   * @param given whether the user chose the name
   * @param control whether it has a deliberately bad extension, as a negative control
   */
  public record Named(
      String name,
      ImmutableMap<String, String> axes,
      Optional<SearchMode> search,
      boolean given,
      boolean control) {

    /** For sentences and charts, where a name of the user's must show the search too. */
    public String label() {
      return given ? Names.with(name, search, Map.of()) : name;
    }
  }

  /** How does one configuration do against another? */
  public record Question(Named configuration, Named against) {}
}
