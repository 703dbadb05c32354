package org.nmtsp.ablation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.plugin.Catalog;

/**
 * A built-in has nmtsp's version. A plugin has a hash of its files, so that any change to it is a
 * new one.
 */
final class Versions {
  private final Map<Path, String> hashes = new HashMap<>();

  ImmutableSortedMap<String, String> of(Collection<Catalog.Entry> entries) {
    Map<String, String> versions = new HashMap<>(Map.of("nmtsp", Nmtsp.version()));
    for (Catalog.Entry entry : entries) {
      if (entry.type().getClassLoader() != Nmtsp.class.getClassLoader()) {
        versions.put(
            entry.kind() + " " + entry.id(),
            hashes.computeIfAbsent(location(entry.type()), Versions::hash));
      }
    }
    return ImmutableSortedMap.copyOf(versions);
  }

  private static Path location(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  /** Of the contents, and not of a jar's dates: building the same source again changes nothing. */
  private static String hash(Path location) {
    try {
      if (Files.isDirectory(location)) {
        return hashTree(location);
      }
      try (java.nio.file.FileSystem jar = FileSystems.newFileSystem(location)) {
        return hashTree(jar.getPath("/"));
      }
    } catch (IOException e) {
      throw Sources.unreadable(location.toString(), e);
    }
  }

  private static String hashTree(Path root) throws IOException {
    Hasher hasher = Hashing.sha256().newHasher();
    try (Stream<Path> walk = Files.walk(root)) {
      for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
        String name = Joiner.on('/').join(root.relativize(file));
        if (!name.startsWith("META-INF/maven/")) {
          hasher.putString(name, UTF_8).putBytes(Files.readAllBytes(file));
        }
      }
    }
    return hasher.hash().toString().substring(0, 16);
  }
}
