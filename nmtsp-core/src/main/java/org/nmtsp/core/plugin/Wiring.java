package org.nmtsp.core.plugin;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.inject.Binder;
import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.ProvisionException;
import com.google.inject.TypeLiteral;
import com.google.inject.name.Names;
import com.google.inject.spi.Message;
import jakarta.inject.Provider;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Definition;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Guide;
import org.nmtsp.api.spi.Option;
import org.nmtsp.api.spi.OracleKind;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.triangle.TriangleParameters;

/**
 * The extensions of one run. Each is made once, when first needed, in a child injector that holds
 * its options, and is handed out behind the checks of {@link Guard}.
 */
public final class Wiring {
  private static final String GUIDE = "guide";
  private static final ImmutableMap<Kind, String> DEFAULTS =
      ImmutableMap.of(
          Kind.METRIC_ORACLE,
          "christofides",
          Kind.MATCHER,
          "blossom-v",
          Kind.EXACT_ORACLE,
          "branch-and-cut",
          Kind.PATH_COVER,
          "branching",
          Kind.IMPROVER,
          "lin-kernighan",
          Kind.PARAMETER,
          TriangleParameters.Q,
          Kind.DIRECTED_ORACLE,
          "assignment",
          Kind.PRIZE_ORACLE,
          "goemans-williamson",
          Kind.EXECUTOR,
          "local");

  private final Catalog catalog;
  private final Settings settings;
  private final OptionValues options;
  private final Supplier<Injector> injector =
      Suppliers.memoize(() -> Guice.createInjector(this::configure));
  private final Map<Catalog.Entry, Extension> made = new HashMap<>();
  private final Map<Catalog.Entry, Extension> unguarded = new HashMap<>();
  private final Map<String, String> asked = new LinkedHashMap<>();
  private final Set<Catalog.Entry> making = new HashSet<>();
  private final Ledger ledger = new Ledger();

  /**
   * Checks the settings against the catalog.
   *
   * @throws InputException for an unknown id or option
   */
  public Wiring(Catalog catalog, Settings settings) {
    this.catalog = catalog;
    this.settings = settings;

    options = check(catalog, settings);
  }

  /**
   * Checks the ids and the options of some settings, and makes nothing.
   *
   * @throws InputException that lists the valid ones
   */
  public static void validate(Catalog catalog, Settings settings) {
    check(catalog, settings);
  }

  @CanIgnoreReturnValue
  private static OptionValues check(Catalog catalog, Settings settings) {
    for (Kind kind : Kind.values()) {
      choice(settings, kind)
          .filter(id -> kind != Kind.ALGORITHM || !id.equals(Settings.AUTO))
          .ifPresent(id -> catalog.get(kind, id));
    }
    settings
        .guide()
        .filter(id -> !id.equals(Settings.NONE))
        .ifPresent(id -> checkGuide(catalog, id));
    settings.oracles().forEach(catalog::get);
    return new OptionValues(catalog, settings.options());
  }

  private static void checkGuide(Catalog catalog, String id) {
    List<String> valid = catalog.all(Kind.IMPROVER).stream().map(Catalog.Entry::id).toList();
    if (!valid.contains(id)) {
      throw new InputException(
          "unknown guide '" + id + "'; the valid ones are: " + String.join(", ", valid) + ", none");
    }
  }

  /** With no improver at the end of a run, a plugin that asks for one gets the default one. */
  private static Optional<String> choice(Settings settings, Kind kind) {
    return settings.choice(kind).filter(id -> kind != Kind.IMPROVER || !id.equals(Settings.NONE));
  }

  private void configure(Binder binder) {
    binder.bind(Wiring.class).toProvider((Provider<Wiring>) () -> this);
    Stream.<Class<? extends Extension>>concat(
            DEFAULTS.keySet().stream().map(Kind::spi),
            catalog.all().stream().map(Catalog.Entry::spi))
        .distinct()
        .forEach(spi -> bind(binder, spi));
    binder
        .bind(String.class)
        .annotatedWith(Names.named("parameter"))
        .toProvider((Provider<String>) () -> chosenId(Kind.PARAMETER));
    binder
        .bind(new TypeLiteral<Optional<TourImprover>>() {})
        .annotatedWith(Guide.class)
        .toProvider((Provider<Optional<TourImprover>>) this::guide);
    binder
        .bind(SearchMode.class)
        .toProvider((Provider<SearchMode>) () -> ask("search", settings.search()));
    binder
        .bind(BigDecimal.class)
        .annotatedWith(Names.named("epsilon"))
        .toProvider((Provider<BigDecimal>) () -> ask("epsilon", settings.epsilon()));
  }

  private <T extends Extension> void bind(Binder binder, Class<T> spi) {
    if (kindOf(spi) == Kind.CUSTOM || DEFAULTS.containsKey(kindOf(spi))) {
      binder.bind(spi).toProvider((Provider<T>) () -> chosen(spi));
    }
    for (Catalog.Entry entry : catalog.inSlot(slotOf(spi))) {
      binder
          .bind(spi)
          .annotatedWith(Names.named(entry.id()))
          .toProvider((Provider<T>) () -> named(spi, entry.id()));
    }
  }

  /** The extension that the settings choose for an SPI, or the default one. */
  public <T extends Extension> T chosen(Class<T> spi) {
    String slot = slotOf(spi);
    return named(
        spi,
        kindOf(spi) == Kind.CUSTOM
            ? ask(
                slot,
                settings
                    .oracles()
                    .getOrDefault(slot, spi.getAnnotation(OracleKind.class).byDefault()))
            : chosenId(kindOf(spi)));
  }

  /** Whether an extension that is no algorithm has failed. */
  public boolean hasFaultyOracle() {
    return ledger.faulty.stream().anyMatch(entry -> entry.kind() != Kind.ALGORITHM);
  }

  /** Whether the user asked for an improver or for none, or else {@code byDefault}. */
  public boolean improves(boolean byDefault) {
    return settings.choice(Kind.IMPROVER).map(id -> !id.equals(Settings.NONE)).orElse(byDefault);
  }

  public Catalog.Entry chosenEntry(Kind kind) {
    return catalog.get(kind, chosenId(kind));
  }

  /** The algorithms that may make an offer to {@code auto}. */
  public List<Catalog.Entry> bidders() {
    return catalog.all(Kind.ALGORITHM).stream()
        .filter(entry -> !entry.id().equals(Settings.AUTO))
        .toList();
  }

  /**
   * An extension that has been made, without its guard. It serves proof files, whose checker trusts
   * no one.
   */
  public synchronized <T> Optional<T> madeAs(Class<T> role) {
    return unguarded.values().stream().filter(role::isInstance).map(role::cast).findFirst();
  }

  /** The guide has a guard of its own, so that its calls are not booked as the improver's. */
  private synchronized Optional<TourImprover> guide() {
    String id = ask(GUIDE, settings.guide().orElse(requireNonNull(DEFAULTS.get(Kind.IMPROVER))));
    if (id.equals(Settings.NONE)) {
      return Optional.empty();
    }
    named(TourImprover.class, id);
    Catalog.Entry entry = catalog.get(Kind.IMPROVER, id);
    return Optional.of(
        (TourImprover)
            new Guard(entry, ledger, ledger.guides).around(requireNonNull(unguarded.get(entry))));
  }

  private String chosenId(Kind kind) {
    return ask(
        kind.toString(),
        choice(settings, kind).orElseGet(() -> requireNonNull(DEFAULTS.get(kind))));
  }

  private synchronized <T> T ask(String name, T value) {
    asked.putIfAbsent(name, String.valueOf(value));
    return value;
  }

  /**
   * The settings that the extensions made so far have asked for, in that order: the axes that they
   * use.
   */
  public synchronized ImmutableMap<String, String> asked() {
    return ImmutableMap.copyOf(asked);
  }

  /** The extensions that have been made so far. */
  public synchronized ImmutableSet<Catalog.Entry> made() {
    return ImmutableSet.copyOf(made.keySet());
  }

  /** The extension with an id. */
  public synchronized <T extends Extension> T named(Class<T> spi, String id) {
    Catalog.Entry entry = catalog.get(slotOf(spi), id);
    Extension extension = made.get(entry);
    if (extension == null) {
      if (!making.add(entry)) {
        throw new PluginException(entry + " depends on itself; ask for another one with @Named");
      }
      try {
        Extension bare = make(entry);
        unguarded.put(entry, bare);
        extension = new Guard(entry, ledger).around(bare);
      } finally {
        making.remove(entry);
      }
      made.put(entry, extension);
    }
    return spi.cast(extension);
  }

  /**
   * The ids of the extensions that have been called so far, by kind. An algorithm that can search
   * always has a "guide", which is "none" if it called none.
   */
  public ImmutableMap<String, String> called() {
    Map<String, String> ids = new LinkedHashMap<>();
    for (Catalog.Entry entry : catalog.all()) {
      if (ledger.called.contains(entry)) {
        ids.merge(entry.slot(), entry.id(), (a, b) -> a + ", " + b);
      }
    }
    ledger.guides.forEach(entry -> ids.put(GUIDE, entry.id()));
    if (asked().containsKey("search")) {
      ids.putIfAbsent(GUIDE, Settings.NONE);
    }
    return ImmutableMap.copyOf(ids);
  }

  /** Gives the audit a tour from outside the run, to hold against what plugins have claimed. */
  public void witness(Tour tour) {
    ledger.saw(catalog.get(Kind.ALGORITHM, settings.algorithm()), tour);
  }

  Ledger ledger() {
    return ledger;
  }

  public Catalog catalog() {
    return catalog;
  }

  private Extension make(Catalog.Entry entry) {

    try {
      Optional<Extension> plain =
          entry
              .definition()
              .map(defined -> make(entry, defined))
              .or(() -> PlainConstructor.call(entry, this::guide));
      if (plain.isPresent()) {
        return plain.get();
      }
      return injector
          .get()
          .createChildInjector(
              binder -> {
                for (Option option : entry.options()) {
                  binder
                      .bindConstant()
                      .annotatedWith(option)
                      .to(option(entry, option.key(), option.defaultValue()));
                }
                binder.bind(entry.type());
              })
          .getInstance(entry.type());
    } catch (CreationException e) {
      throw failure(entry, e.getErrorMessages(), e);
    } catch (ProvisionException e) {
      throw failure(entry, e.getErrorMessages(), e);
    } catch (ConfigurationException | LinkageError e) {
      throw new PluginException(
          entry + " cannot be made: " + e.toString().lines().findFirst().orElse(""), e);
    }
  }

  private Extension make(Catalog.Entry entry, Definition defined) {
    Map<String, String> values =
        defined.options().stream()
            .collect(
                ImmutableMap.toImmutableMap(
                    Definition.Setting::key,
                    each -> option(entry, each.key(), each.defaultValue())));
    try {
      Extension extension =
          defined.factory() instanceof WiredFactory wired
              ? wired.make(values, this)
              : defined.factory().apply(values);
      return defined.spi().cast(requireNonNull(extension));
    } catch (NmtspException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new PluginException(entry + " cannot be made: " + e, e);
    }
  }

  private String option(Catalog.Entry entry, String key, String byDefault) {
    String name = entry.id() + "." + key;
    return ask(name, options.value(name, byDefault));
  }

  private static NmtspException failure(
      Catalog.Entry entry, Collection<Message> messages, RuntimeException thrown) {
    for (Throwable cause : Throwables.getCausalChain(thrown)) {
      if (cause instanceof NmtspException clear) {
        return clear;
      }
    }
    Message message = messages.iterator().next();
    String first =
        message.getCause() != null
            ? PluginPath.reason(message.getCause())
            : message.getMessage().replaceAll("\\s+", " ").strip();
    return new PluginException(entry + " cannot be made: " + first, thrown);
  }

  private static Kind kindOf(Class<? extends Extension> spi) {
    return Arrays.stream(Kind.values())
        .filter(kind -> kind.spi() == spi)
        .findFirst()
        .orElse(Kind.CUSTOM);
  }

  private static String slotOf(Class<? extends Extension> spi) {
    return kindOf(spi) == Kind.CUSTOM
        ? spi.getAnnotation(OracleKind.class).value()
        : kindOf(spi).toString();
  }
}
