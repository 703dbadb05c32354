package org.nmtsp.api;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The choices of one run. It is immutable: each {@code with} method returns a changed copy. */
public final class Settings {
  /** The id of the algorithm that chooses for itself, and improves and proves its tour. */
  public static final String AUTO = "auto";

  /** The id that turns the improver or the guide off. */
  public static final String NONE = "none";

  private String algorithm = AUTO;
  private ImmutableMap<Kind, String> choices = ImmutableMap.of();
  private ImmutableMap<String, String> oracles = ImmutableMap.of();
  private Route route = Route.TOUR;
  private SearchMode search = SearchMode.CERTIFIED;
  private Optional<String> guide = Optional.empty();
  private BigDecimal epsilon = new BigDecimal("0.1");
  private BigDecimal tolerance = BigDecimal.ZERO;
  private BigDecimal gap = BigDecimal.ZERO;
  private ImmutableMap<String, String> options = ImmutableMap.of();
  private boolean proof;
  private boolean trace;
  private Optional<Tour> guessFrom = Optional.empty();
  private Optional<Tour> initial = Optional.empty();

  private Settings() {}

  public static Settings defaults() {
    return new Settings();
  }

  public String algorithm() {
    return algorithm;
  }

  /** The id that was chosen for a kind of oracle, if any was. */
  public Optional<String> choice(Kind kind) {
    return kind == Kind.ALGORITHM ? Optional.of(algorithm) : Optional.ofNullable(choices.get(kind));
  }

  public Route route() {
    return route;
  }

  public Settings withRoute(Route value) {
    return copy(s -> s.route = value);
  }

  public SearchMode search() {
    return search;
  }

  /** The id of the improver that was chosen to guide searches, or {@link #NONE}, if either was. */
  public Optional<String> guide() {
    return guide;
  }

  /** What ALG.3 may add to the metric oracle's ratio. */
  public BigDecimal epsilon() {
    return epsilon;
  }

  /** Violations up to this size, in the user's units, are lifted away. */
  public BigDecimal tolerance() {
    return tolerance;
  }

  /** The values of plugins' options, by {@code ID.KEY}. */
  public ImmutableMap<String, String> options() {
    return options;
  }

  /** Whether the result is to carry a {@link Proof}. */
  public boolean proof() {
    return proof;
  }

  /** Asks for a {@link Proof} of the lower bound, which takes an exact search. */
  public Settings withProof(boolean value) {
    return copy(s -> s.proof = value);
  }

  public BigDecimal gap() {
    return gap;
  }

  /**
   * Stops improving and bounding once {@link Result#gap} is at most this fraction. A named
   * algorithm still finishes its own construction.
   */
  public Settings withGap(BigDecimal value) {
    checkRange("the gap", value);
    return copy(s -> s.gap = value);
  }

  public Optional<Tour> initial() {
    return initial;
  }

  /** Starts from a tour, or a path, that fits the route. The result is never worse. */
  public Settings withInitial(Tour value) {
    return copy(s -> s.initial = Optional.of(value));
  }

  public boolean trace() {
    return trace;
  }

  /** Asks for a {@link Trace}. On a small instance that takes a second run, for the optimum. */
  public Settings withTrace(boolean value) {
    return copy(s -> s.trace = value);
  }

  public Optional<Tour> guessFrom() {
    return guessFrom;
  }

  /** Runs only the guess that agrees with a tour. The lemmas speak of an optimal tour's guess. */
  public Settings withGuessFrom(Tour value) {
    return copy(s -> s.guessFrom = Optional.of(value));
  }

  public Settings withAlgorithm(String id) {
    return copy(s -> s.algorithm = id);
  }

  /** Chooses the implementation of a kind, such as {@code with(Kind.MATCHER, "greedy")}. */
  public Settings with(Kind kind, String id) {
    return kind == Kind.ALGORITHM
        ? withAlgorithm(id)
        : copy(s -> s.choices = plus(choices, kind, id));
  }

  /** The same by the kind's name, which may be a plugin's {@link org.nmtsp.api.spi.OracleKind}. */
  public Settings withOracle(String kind, String id) {
    return Arrays.stream(Kind.values())
        .filter(known -> known != Kind.CUSTOM && known.toString().equals(kind))
        .findFirst()
        .map(known -> with(known, id))
        .orElseGet(() -> copy(s -> s.oracles = plus(oracles, kind, id)));
  }

  /** The ids that were chosen for plugins' own kinds. */
  public ImmutableMap<String, String> oracles() {
    return oracles;
  }

  public Settings withSearch(SearchMode mode) {
    return copy(s -> s.search = mode);
  }

  /** Chooses the improver whose tour searches start from. With {@link #NONE} they have none. */
  public Settings withGuide(String id) {
    return copy(s -> s.guide = Optional.of(id));
  }

  public Settings withEpsilon(BigDecimal value) {
    checkRange("epsilon", value);
    if (value.signum() == 0) {
      throw new InputException("epsilon must be above 0");
    }
    return copy(s -> s.epsilon = Decimals.plain(value));
  }

  public Settings withTolerance(BigDecimal value) {
    checkRange("the tolerance", value);
    return copy(s -> s.tolerance = Decimals.plain(value));
  }

  /**
   * Sets an option that a plugin declares. The key is {@code ID.KEY}, or {@code KEY} if only one
   * plugin has it.
   */
  public Settings withOption(String key, String value) {
    return copy(s -> s.options = plus(options, key, value));
  }

  private static void checkRange(String name, BigDecimal value) {
    if (value.signum() < 0) {
      throw new InputException(name + " must not be negative, but is " + value);
    }
    if (Math.abs((long) value.scale()) > 400) {
      throw new InputException(name + " is out of range: " + value);
    }
  }

  private static <K> ImmutableMap<K, String> plus(Map<K, String> map, K key, String value) {
    return ImmutableMap.<K, String>builder().putAll(map).put(key, value).buildKeepingLast();
  }

  private Settings copy(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.algorithm = algorithm;
    copy.choices = choices;
    copy.oracles = oracles;
    copy.route = route;
    copy.search = search;
    copy.guide = guide;
    copy.epsilon = epsilon;
    copy.tolerance = tolerance;
    copy.gap = gap;
    copy.options = options;
    copy.proof = proof;
    copy.trace = trace;
    copy.guessFrom = guessFrom;
    copy.initial = initial;
    change.accept(copy);
    return copy;
  }
}
