package org.nmtsp.ablation.spec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.spi.Plugin;
import org.nmtsp.core.io.Sources;

/**
 * A jar or a directory of classes, known by its contents. Dates, packaging and its place on the
 * disk count for nothing, so building the same source again gives the same code.
 *
 * @param checksums the CRC-32 of each file by name, which a jar lists without being unpacked
 */
record Code(Path location, ImmutableSortedMap<String, Long> checksums) {
  private static final String CLASS = ".class";

  static Code at(Path location) {
    Map<String, Long> checksums = new HashMap<>();
    try {
      if (Files.isDirectory(location)) {
        try (Stream<Path> walk = Files.walk(location, FileVisitOption.FOLLOW_LINKS)) {
          for (Path file : walk.filter(Files::isRegularFile).toList()) {
            checksums.put(
                Joiner.on('/').join(location.relativize(file)),
                MoreFiles.asByteSource(file).hash(Hashing.crc32()).padToLong());
          }
        }
      } else {
        try (ZipFile jar = new ZipFile(location.toFile())) {
          jar.stream()
              .filter(file -> !file.isDirectory())
              .forEach(file -> checksums.put(file.getName(), file.getCrc()));
        }
      }
    } catch (IOException e) {
      throw Sources.unreadable(location.toString(), e);
    }
    checksums
        .keySet()
        .removeIf(name -> name.startsWith("META-INF/maven/") || name.equals(JarFile.MANIFEST_NAME));
    return new Code(location, ImmutableSortedMap.copyOf(checksums));
  }

  static Optional<Path> locationOf(Class<?> type) {
    return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
        .map(CodeSource::getLocation)
        .filter(url -> url.getProtocol().equals("file"))
        .map(url -> Path.of(URI.create(url.toString())));
  }

  /** A hash of some of the files, however they are spread over the jars. */
  static String hash(Collection<Code> all, Predicate<String> counts) {
    Hasher hasher = Hashing.sha256().newHasher();
    all.stream()
        .flatMap(code -> code.checksums.entrySet().stream())
        .filter(file -> counts.test(file.getKey()))
        .map(file -> file.getKey() + " " + file.getValue() + "\n")
        .distinct()
        .sorted()
        .forEach(line -> hasher.putString(line, UTF_8));
    return hasher.hash().toString().substring(0, 16);
  }

  boolean isPlugin() {
    return checksums.containsKey("META-INF/services/" + Plugin.class.getName());
  }

  /** The libraries that its manifest names, and that exist. */
  List<Path> classPath() {
    if (Files.isDirectory(location)) {
      return List.of();
    }
    try (JarFile jar = new JarFile(location.toFile())) {
      String named =
          Optional.ofNullable(jar.getManifest())
              .map(manifest -> manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH))
              .orElse("");
      return Splitter.on(' ')
          .omitEmptyStrings()
          .splitToStream(named)
          .map(relative -> location.toUri().resolve(relative))
          .filter(uri -> "file".equals(uri.getScheme()))
          .map(Path::of)
          .filter(Files::exists)
          .toList();
    } catch (IOException | IllegalArgumentException e) {
      throw new PluginException(location + ": its manifest cannot be read: " + e.getMessage(), e);
    }
  }

  /** Those of some others that hold a class which this one's classes name. */
  List<Code> usedAmong(List<Code> others) {
    if (others.isEmpty()) {
      return others;
    }
    String bytes = classBytes();
    Map<String, Boolean> packages = new HashMap<>();
    Predicate<String> isNamed =
        name ->
            packages.computeIfAbsent(name.substring(0, name.lastIndexOf('/') + 1), bytes::contains)
                && bytes.contains(name);
    return others.stream().filter(other -> other.classes().anyMatch(isNamed)).toList();
  }

  private Stream<String> classes() {
    return checksums.keySet().stream()
        .filter(name -> name.endsWith(CLASS))
        .map(name -> name.substring(0, name.length() - CLASS.length()));
  }

  private String classBytes() {
    try {
      if (Files.isDirectory(location)) {
        return classBytes(location);
      }
      try (java.nio.file.FileSystem jar = FileSystems.newFileSystem(location)) {
        return classBytes(jar.getPath("/"));
      }
    } catch (IOException e) {
      throw Sources.unreadable(location.toString(), e);
    }
  }

  private String classBytes(Path root) throws IOException {
    StringBuilder bytes = new StringBuilder();
    for (String name : classes().toList()) {
      bytes.append(Files.readString(root.resolve(name + CLASS), ISO_8859_1));
    }
    return bytes.toString();
  }
}
