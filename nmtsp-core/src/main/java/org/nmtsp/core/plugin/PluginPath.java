package org.nmtsp.core.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.spi.Definition;
import org.nmtsp.api.spi.Plugin;
import org.nmtsp.core.io.Sources;

/**
 * Jars and directories that hold plugins. A directory is either the root of some classes, or holds
 * jars, of which some may be mere libraries.
 */
public final class PluginPath {
  private static final String SERVICES = "META-INF/services/" + Plugin.class.getName();

  private PluginPath() {}

  /**
   * The class path entries behind some paths: real paths, in order, and each jar once.
   *
   * @throws PluginException that names a path, if it cannot be read or holds no plugin
   */
  public static ImmutableList<Path> expand(List<Path> plugins) {
    List<Path> entries = new ArrayList<>();
    for (Path given : plugins) {
      try {
        for (Path entry : entriesOf(given)) {
          if (!isAmong(entry, entries)) {
            entries.add(entry.toRealPath());
          }
        }
      } catch (IOException e) {
        throw unreadable(given, e);
      }
    }
    return ImmutableList.copyOf(entries);
  }

  /** The jars, classes and service files behind some paths. */
  public static List<Path> files(List<Path> plugins) {
    return expand(plugins).stream()
        .flatMap(
            entry ->
                Streams.stream(MoreFiles.fileTraverser().breadthFirst(entry))
                    .filter(
                        file ->
                            file.equals(entry)
                                || file.endsWith(SERVICES)
                                || file.toString().endsWith(".class")))
        .toList();
  }

  /** Whether a path is a plugin in Python. */
  public static boolean isScript(Path path) {
    return path.toString().endsWith(".py") && Files.isRegularFile(path);
  }

  /** What the scripts among some paths define. */
  public static List<Definition> definitions(List<Path> plugins) {
    return expand(plugins).stream()
        .filter(PluginPath::isScript)
        .flatMap(
            file ->
                ServiceLoader.load(ScriptLoader.class, PluginPath.class.getClassLoader())
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new PluginException(
                                file + ": a plugin in Python needs nmtsp-python on the class path"))
                    .load(file)
                    .stream())
        .toList();
  }

  /**
   * A class loader that sees nmtsp and these plugins.
   *
   * @throws PluginException that names a path, if the plugin classes that it lists cannot be loaded
   */
  public static ClassLoader loader(List<Path> plugins) {
    List<Path> entries = expand(plugins).stream().filter(entry -> !isScript(entry)).toList();
    ClassLoader loader =
        new URLClassLoader(
            entries.stream().map(PluginPath::url).toArray(URL[]::new),
            PluginPath.class.getClassLoader());
    Map<String, Path> homes = new HashMap<>();
    for (Path entry : entries) {
      for (String name : providers(entry)) {
        // The service loader would take the first and say nothing, so a stale jar could win.
        Path other = homes.put(name, entry);
        if (other != null) {
          throw new PluginException(
              "plugin " + name + " is in both " + other + " and " + entry + "; keep one of them");
        }
        requireLoadable(entry, name, loader);
      }
    }
    return loader;
  }

  /** Why a class cannot be loaded, and what to do about it where that is known. */
  static String reason(Throwable thrown) {
    Throwable root = Throwables.getRootCause(thrown);
    if (root instanceof UnsupportedClassVersionError) {
      int running = Runtime.version().feature();
      return "it is compiled for a newer Java than "
          + running
          + "; compile it with --release "
          + running
          + ", or set JAVA_HOME";
    }
    return root instanceof ClassNotFoundException
        ? "the class " + root.getMessage() + " is missing"
        : root.toString();
  }

  private static List<Path> entriesOf(Path given) throws IOException {
    if (!Files.exists(given)) {
      throw new PluginException(given + ": no such plugin jar or directory");
    }
    List<Path> entries = List.of(given);
    if (isScript(given)) {
      return entries;
    }
    if (Files.isDirectory(given) && !Files.exists(given.resolve(SERVICES))) {
      try (Stream<Path> files = Files.list(given)) {
        entries = files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
      }
    }
    if (entries.stream().allMatch(entry -> providers(entry).isEmpty())) {
      throw new PluginException(given + ": holds no plugin: no class is listed in " + SERVICES);
    }
    return entries;
  }

  private static boolean isAmong(Path entry, List<Path> known) throws IOException {
    for (Path other : known) {
      if (Files.isSameFile(entry, other)
          || (Files.isRegularFile(entry)
              && !isScript(entry)
              && Files.isRegularFile(other)
              && Files.mismatch(entry, other) < 0)) {
        return true;
      }
    }
    return false;
  }

  /** The class names in an entry's service file. */
  private static List<String> providers(Path entry) {
    try {
      return new String(serviceFile(entry), UTF_8)
          .lines()
          .map(line -> line.replaceFirst("#.*", "").trim())
          .filter(line -> !line.isEmpty())
          .distinct()
          .toList();
    } catch (IOException e) {
      throw unreadable(entry, e);
    }
  }

  private static byte[] serviceFile(Path entry) throws IOException {
    if (Files.isDirectory(entry)) {
      Path file = entry.resolve(SERVICES);
      return Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    }
    try (ZipFile jar = new ZipFile(entry.toFile())) {
      ZipEntry file = jar.getEntry(SERVICES);
      return file == null ? new byte[0] : jar.getInputStream(file).readAllBytes();
    }
  }

  /** The service loader finds these faults too, but does not say in which jar. */
  private static void requireLoadable(Path entry, String name, ClassLoader loader) {
    String listed = entry + ": " + SERVICES + " lists '" + name + "', ";
    try {
      Class<?> type = Class.forName(name, false, loader);
      if (!Plugin.class.isAssignableFrom(type)) {
        throw new PluginException(listed + "which does not implement Plugin");
      }
      if (!Modifier.isPublic(type.getModifiers())
          || Arrays.stream(type.getConstructors()).noneMatch(c -> c.getParameterCount() == 0)) {
        throw new PluginException(
            listed + "which must be public, with a public constructor without parameters");
      }
      type.asSubclass(Plugin.class).getConstructor().newInstance();
    } catch (ClassNotFoundException e) {
      throw new PluginException(listed + "but there is no such class", e);
    } catch (ReflectiveOperationException | LinkageError | SecurityException e) {
      throw new PluginException(entry + ": plugin " + name + " cannot be loaded: " + reason(e), e);
    }
  }

  private static URL url(Path entry) {
    try {
      return entry.toUri().toURL();
    } catch (MalformedURLException e) {
      throw unreadable(entry, e);
    }
  }

  private static PluginException unreadable(Path path, IOException e) {
    return new PluginException(
        e instanceof ZipException
            ? path + ": is not a jar: " + e.getMessage()
            : String.valueOf(Sources.unreadable(path.toString(), e).getMessage()),
        e);
  }
}
