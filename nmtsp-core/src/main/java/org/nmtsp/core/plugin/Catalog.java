package org.nmtsp.core.plugin;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.reflect.TypeToken;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.Definition;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.Option;
import org.nmtsp.api.spi.OracleKind;
import org.nmtsp.api.spi.Plugin;

/** Every extension that can be used, by kind and id. Built-ins are found exactly as plugins are. */
public final class Catalog {
  static final String NO_BUILT_INS =
      "the built-in algorithms and oracles are not on the class path: depend on org.nmtsp:nmtsp,"
          + " not on nmtsp-core alone";

  /** The axes of an ablation that are no kinds, and whose names no kind may take. */
  private static final ImmutableSet<String> SETTINGS =
      ImmutableSet.of(
          "guide", "search", "epsilon", "tolerance", "solver", "measure", "reference", "options");

  private static final Pattern ID = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
  private static final String ID_RULE = "lower-case letters, digits and hyphens, other than 'none'";

  /** Built-in ids that are younger than a release, whose plugins may have taken them. */
  private static final ImmutableSet<String> YIELDING =
      ImmutableSet.of(
          "identity",
          "oracle",
          "lift",
          "walk",
          "stretch",
          "chains",
          "directed-chains",
          "detour",
          "one-way",
          "points",
          "flow-shop",
          "changeovers",
          "streets",
          "crane",
          "tilted-drill",
          "random-arcs",
          "values");

  /** After a yielding id, this names the built-in, whoever else has that id. */
  public static final String BUILT_IN = "-built-in";

  /** By the name of their kind. */
  private final Map<String, SortedMap<String, Entry>> entries = new LinkedHashMap<>();

  /** One extension. */
  public record Entry(
      Kind kind,
      String id,
      String description,
      Class<? extends Extension> type,
      Optional<Definition> definition) {
    /** One that is a class. The type of a definition is its SPI. */
    public Entry(Kind kind, String id, String description, Class<? extends Extension> type) {
      this(kind, id, description, type, Optional.empty());
    }

    /** The class that holds its code. */
    public Class<?> home() {
      return definition
          .<Class<?>>map(defined -> defined.factory().getClass().getNestHost())
          .orElse(type);
    }

    /** Its options with their types, whether a constructor or a definition declares them. */
    public ImmutableList<Definition.Setting> settings() {
      return definition
          .map(Definition::options)
          .orElseGet(
              () ->
                  Arrays.stream(type.getDeclaredConstructors())
                      .flatMap(constructor -> Arrays.stream(constructor.getParameters()))
                      .flatMap(
                          parameter ->
                              Stream.ofNullable(parameter.getAnnotation(Option.class))
                                  .map(
                                      option ->
                                          new Definition.Setting(
                                              option.key(),
                                              parameter.getType(),
                                              option.defaultValue(),
                                              option.description())))
                      .distinct()
                      .collect(toImmutableList()));
    }

    /** The options that its constructor declares. */
    public ImmutableList<Option> options() {
      return Arrays.stream(type.getDeclaredConstructors())
          .flatMap(c -> Arrays.stream(c.getParameterAnnotations()))
          .flatMap(Arrays::stream)
          .filter(Option.class::isInstance)
          .map(Option.class::cast)
          .distinct()
          .collect(toImmutableList());
    }

    /** Whether it is part of nmtsp itself. */
    public boolean isBuiltIn() {
      return Culprits.isBuiltIn(type.getName())
          && Objects.equals(type.getClassLoader(), Catalog.class.getClassLoader());
    }

    /** Whether it gives up its id to a plugin or a spec's solver. */
    public boolean yields() {
      return isBuiltIn() && YIELDING.contains(id);
    }

    @Override
    public String toString() {
      return slot() + " '" + id + "'";
    }

    /** The interface that it implements. */
    public Class<? extends Extension> spi() {
      return kind == Kind.CUSTOM ? ownKinds(type).get(0) : kind.spi();
    }

    /** The name of its kind, which may be a plugin's own. */
    public String slot() {
      return kind == Kind.CUSTOM ? spi().getAnnotation(OracleKind.class).value() : kind.toString();
    }

    // The generated forms of these two take longer to set up than a small run takes to solve.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Entry entry && type == entry.type && id.equals(entry.id);
    }

    @Override
    public int hashCode() {
      return id.hashCode();
    }
  }

  private Catalog() {
    Arrays.stream(Kind.values())
        .filter(kind -> kind != Kind.CUSTOM)
        .forEach(kind -> entries.put(kind.toString(), new TreeMap<>()));
  }

  /**
   * The extensions of every plugin that a class loader sees, and some more.
   *
   * @throws PluginException if one is malformed, or two of a kind share an id
   */
  public static Catalog discover(ClassLoader loader, List<Class<? extends Extension>> more) {
    Catalog catalog = new Catalog();
    String current = "a plugin";
    try {
      for (Plugin plugin : ServiceLoader.load(Plugin.class, loader)) {
        current = "plugin " + plugin.getClass().getName();
        plugin.extensions().forEach(catalog::add);
        plugin.definitions().forEach(catalog::define);
        current = "a plugin";
      }
    } catch (NmtspException e) {
      throw e;
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      throw new PluginException(current + " cannot be loaded: " + PluginPath.reason(e), e);
    }
    more.forEach(catalog::add);
    return catalog;
  }

  private void add(Class<? extends Extension> type) {
    // Linking the constructors now reports a missing class under the name of its plugin.
    if (!Culprits.isBuiltIn(type.getName()) && type.getDeclaredConstructors().length == 0) {
      throw new PluginException(type.getName() + " must be a class, not an interface");
    }
    Id id = type.getAnnotation(Id.class);
    if (id == null || !isId(id.value())) {
      throw new PluginException(type.getName() + " needs an @Id of " + ID_RULE);
    }
    admit(new Entry(kindOf(type), id.value(), id.description(), type));
  }

  private void define(Definition defined) {
    if (!isId(defined.id())) {
      throw new PluginException("'" + defined.id() + "' is no id, which takes " + ID_RULE);
    }
    admit(
        new Entry(
            kindOf(defined.spi()),
            defined.id(),
            defined.description(),
            defined.spi(),
            Optional.of(defined)));
  }

  /** This catalog and some more. */
  public Catalog with(List<Definition> more) {
    Catalog copy = new Catalog();
    entries.forEach((slot, alike) -> copy.entries.put(slot, new TreeMap<>(alike)));
    more.forEach(copy::define);
    return copy;
  }

  private static boolean isId(String id) {
    return ID.matcher(id).matches() && !id.equals(Settings.NONE);
  }

  private static Kind kindOf(Class<? extends Extension> type) {
    List<Kind> kinds =
        Arrays.stream(Kind.values())
            .filter(
                kind ->
                    kind == Kind.CUSTOM
                        ? !Culprits.isBuiltIn(type.getName()) && ownKinds(type).size() == 1
                        : kind.spi().isAssignableFrom(type))
            .toList();
    if (kinds.size() != 1) {
      throw new PluginException(type.getName() + " must implement exactly one SPI");
    }
    return kinds.get(0);
  }

  private void admit(Entry entry) {
    if (entry.kind() == Kind.CUSTOM) {
      admitKind(entry);
    }
    put(entry);
    if (!entry.isBuiltIn()) {
      Culprits.register(entry);
    }
  }

  private void put(Entry entry) {
    Entry other = of(entry.slot()).put(entry.id(), entry);
    if (other == null) {
      return;
    }
    if (!entry.yields() && !other.yields()) {
      throw new PluginException(
          "duplicate "
              + entry
              + ": both "
              + other.home().getName()
              + " and "
              + entry.home().getName()
              + " have this id");
    }
    Entry ours = entry.yields() ? entry : other;
    of(entry.slot()).put(entry.id(), entry.yields() ? other : entry);
    put(new Entry(ours.kind(), ours.id() + BUILT_IN, ours.description(), ours.type()));
  }

  private static List<Class<? extends Extension>> ownKinds(Class<?> type) {
    return TypeToken.of(type).getTypes().interfaces().rawTypes().stream()
        .filter(
            spi ->
                spi.isAnnotationPresent(OracleKind.class) && Extension.class.isAssignableFrom(spi))
        .<Class<? extends Extension>>map(spi -> spi.asSubclass(Extension.class))
        .toList();
  }

  private void admitKind(Entry entry) {
    SortedMap<String, Entry> alike = entries.get(entry.slot());
    if (!ID.matcher(entry.slot()).matches()
        || SETTINGS.contains(entry.slot())
        || (alike != null
            && alike.values().stream().noneMatch(other -> other.spi() == entry.spi()))) {
      throw new PluginException(
          entry.spi().getName() + " needs another name than '" + entry.slot() + "' for its kind");
    }
    entries.putIfAbsent(entry.slot(), new TreeMap<>());
  }

  /** The names of all kinds, plugins' own last. */
  public ImmutableList<String> slots() {
    return ImmutableList.copyOf(entries.keySet());
  }

  /** The extensions of the kind with this name. */
  public ImmutableList<Entry> inSlot(String slot) {
    return ImmutableList.copyOf(of(slot).values());
  }

  private SortedMap<String, Entry> of(String slot) {
    SortedMap<String, Entry> found = entries.get(slot);
    if (found == null) {
      throw new InputException(
          "unknown kind '" + slot + "'; the valid ones are: " + String.join(", ", slots()));
    }
    return found;
  }

  /** All extensions, by kind and then by id. */
  public ImmutableList<Entry> all() {
    return entries.values().stream()
        .flatMap(kind -> kind.values().stream())
        .collect(toImmutableList());
  }

  public ImmutableList<Entry> all(Kind kind) {
    return kind == Kind.CUSTOM
        ? all().stream().filter(entry -> entry.kind() == kind).collect(toImmutableList())
        : inSlot(kind.toString());
  }

  /**
   * The extension with an id.
   *
   * @throws InputException that lists the valid ids, if there is none
   */
  public Entry get(Kind kind, String id) {
    return get(kind.toString(), id);
  }

  /** The same by the name of the kind. */
  public Entry get(String kind, String id) {
    Entry entry =
        of(kind).containsKey(id)
            ? of(kind).get(id)
            : of(kind).values().stream()
                .filter(each -> each.yields() && id.equals(each.id() + BUILT_IN))
                .findFirst()
                .orElse(null);
    if (entry == null) {
      String valid =
          of(kind).isEmpty()
              ? "there is none at all"
              : "the valid ones are: " + String.join(", ", of(kind).keySet());
      throw new InputException(
          "unknown "
              + kind
              + " '"
              + id
              + "'; "
              + valid
              + (hasBuiltIns() ? "" : "; " + NO_BUILT_INS));
    }
    return entry;
  }

  boolean hasBuiltIns() {
    return all(Kind.METRIC_ORACLE).stream().anyMatch(Entry::isBuiltIn);
  }

  /** Refuses a class path that has the engine and nothing for it to run. */
  public void requireBuiltIns() {
    if (!hasBuiltIns()) {
      throw new InputException(NO_BUILT_INS);
    }
  }
}
