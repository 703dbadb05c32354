package org.nmtsp.ablation.spec;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nmtsp.api.spi.Definition;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.NamedFiles;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.PluginPath;

/** The code that a configuration runs, as hashes, so that any change to it makes new trials. */
final class Versions {
  /**
   * The part of nmtsp that can change a trial. An instance has its own hash, which leaves out the
   * readers, and neither the report nor the command line has a say.
   */
  private static final Pattern BUILD =
      Pattern.compile(
          "org/(nmtsp/(api|core|lp|matching|exact|algorithms|ablation/worker)|jgrapht|jheaps|hipparchus/linear)/.*");

  /** A class of each jar that holds such code, and no extension. */
  private static final ImmutableList<String> LANDMARKS =
      ImmutableList.of(
          "org.nmtsp.api.Result",
          "org.nmtsp.core.verify.Verifier",
          "org.nmtsp.lp.LinearProgram",
          "org.jgrapht.Graph",
          "org.jheaps.Heap",
          "org.hipparchus.linear.RealMatrix");

  private final Spec spec;
  private final Map<Path, Code> code = new HashMap<>();
  private final Map<Path, String> hashes = new HashMap<>();
  private final String build;

  Versions(Spec spec) {
    this.spec = spec;
    build =
        Code.hash(
            Stream.<Class<?>>concat(
                    LANDMARKS.stream().flatMap(name -> find(name).stream()),
                    spec.nmtsp.catalog().all().stream()
                        .filter(Versions::isOurs)
                        .map(Catalog.Entry::type))
                .flatMap(type -> Code.locationOf(type).stream())
                .distinct()
                .map(this::code)
                .toList(),
            BUILD.asMatchPredicate());
  }

  private static Optional<Class<?>> find(String name) {
    try {
      return Optional.of(Class.forName(name, false, Nmtsp.class.getClassLoader()));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  private static boolean isOurs(Catalog.Entry entry) {
    return entry.definition().isEmpty()
        && Objects.equals(entry.type().getClassLoader(), Nmtsp.class.getClassLoader())
        && BUILD.matcher(entry.type().getName().replace('.', '/')).matches();
  }

  String build() {
    return build;
  }

  /** Of nmtsp, of each plugin among the entries, and of the files that the options name. */
  ImmutableSortedMap<String, String> of(
      Collection<Catalog.Entry> entries, Map<String, String> values) {
    Map<String, String> versions = new HashMap<>(Map.of("nmtsp", Nmtsp.version(), "build", build));
    for (Catalog.Entry entry : entries) {
      if (!isOurs(entry)) {
        String own = entry.definition().map(Definition::version).orElse("");
        Code.locationOf(entry.home())
            .ifPresent(
                home ->
                    versions.put(
                        entry.kind() + " " + entry.id(),
                        (hashes.computeIfAbsent(home, this::hashPlugin) + " " + own).strip()));
      }
    }
    NamedFiles named = Configuration.files(values, spec.folder);
    for (String option : Sets.filter(values.keySet(), Axes::isOption)) {
      List<Path> files = named.of(option);
      if (!files.isEmpty()) {
        versions.put(
            option,
            files.stream()
                .map(file -> hashes.computeIfAbsent(file, Versions::hashFile))
                .collect(joining(" ")));
      }
    }
    return ImmutableSortedMap.copyOf(versions);
  }

  private Code code(Path location) {
    return code.computeIfAbsent(location, Code::at);
  }

  /**
   * With the libraries in its directory, those that a manifest names, and any other jar of the
   * plugin path whose classes it uses.
   */
  private String hashPlugin(Path home) {
    Deque<Code> open = new ArrayDeque<>(List.of(code(home)));
    List<Code> others = new ArrayList<>();
    for (Path given : Iterables.filter(spec.plugins, path -> !PluginPath.isScript(path))) {
      List<Path> entries = PluginPath.expand(List.of(given));
      for (Path entry : entries) {
        (entries.contains(home) && !code(entry).isPlugin() ? open : others).add(code(entry));
      }
    }
    Map<Path, Code> reached = new HashMap<>();
    while (!open.isEmpty()) {
      Code next = open.remove();
      if (reached.putIfAbsent(next.location(), next) == null) {
        others.removeIf(other -> reached.containsKey(other.location()));
        next.classPath().forEach(library -> open.add(code(library)));
        open.addAll(next.usedAmong(others));
      }
    }
    return Code.hash(reached.values(), name -> true);
  }

  private static String hashFile(Path file) {
    try {
      return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString().substring(0, 16);
    } catch (IOException e) {
      throw Sources.unreadable(file.toString(), e);
    }
  }
}
