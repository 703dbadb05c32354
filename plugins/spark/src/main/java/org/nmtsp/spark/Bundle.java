package org.nmtsp.spark;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.nmtsp.api.spi.TrialExecutor;
import org.nmtsp.core.plugin.PluginPath;

/**
 * One archive of all that a machine needs to run trials: nmtsp, the plugins and the instance files.
 */
final class Bundle {
  private final ZipOutputStream zip;

  private Bundle(ZipOutputStream zip) {
    this.zip = zip;
  }

  /** Returns the name that each instance file has in the archive. */
  static Map<Path, String> write(Path archive, TrialExecutor.Batch batch) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
      zip.setLevel(Deflater.BEST_SPEED);
      Bundle bundle = new Bundle(zip);
      bundle.addClassPath(
          Protocol.LIB,
          Splitter.on(File.pathSeparatorChar)
              .omitEmptyStrings()
              .splitToStream(System.getProperty("java.class.path"))
              .map(Path::of)
              .toList());
      bundle.add(Protocol.POOL, Protocol.pluginJar());
      bundle.addPlugins(batch.plugins());
      return bundle.addInstances(batch.trials());
    }
  }

  /** Each path becomes a directory of classes or of jars, so that a plugin keeps its libraries. */
  private void addPlugins(List<Path> plugins) throws IOException {
    int count = 0;
    for (List<Path> entries :
        plugins.stream().map(path -> PluginPath.expand(List.of(path))).distinct().toList()) {
      String name = numbered(Protocol.PLUGINS, count++);
      if (PluginPath.isScript(entries.get(0))) {
        add(name + ".py", entries.get(0));
      } else if (Files.isDirectory(entries.get(0))) {
        add(name, entries.get(0));
      } else {
        addClassPath(name, entries);
      }
    }
  }

  private Map<Path, String> addInstances(List<TrialExecutor.Trial> trials) throws IOException {
    Map<Path, String> names = new HashMap<>();
    for (Path file : trials.stream().flatMap(trial -> trial.file().stream()).distinct().toList()) {
      // A reader may go by the name's ending. A tab or a line end would break the list of trials.
      String name =
          numbered("instances", names.size())
              + "/"
              + file.getFileName().toString().replaceAll("[^\\w.-]", "_");
      add(name, file);
      names.put(file, name);
    }
    return names;
  }

  private void addClassPath(String folder, List<Path> entries) throws IOException {
    Set<Path> all = new LinkedHashSet<>();
    for (Path entry : entries) {
      follow(entry, all);
    }
    int count = 0;
    for (Path entry : all) {
      add(numbered(folder, count++) + (Files.isDirectory(entry) ? "" : ".jar"), entry);
    }
  }

  /** Collects an entry and those that its manifest names. Like the JVM, it skips missing ones. */
  private static void follow(Path entry, Set<Path> found) throws IOException {
    if (!Files.exists(entry) || !found.add(entry.toRealPath()) || Files.isDirectory(entry)) {
      return;
    }
    try (JarFile jar = new JarFile(entry.toFile())) {
      Manifest manifest = jar.getManifest();
      String more =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
      if (more != null) {
        for (String relative : Splitter.on(' ').omitEmptyStrings().split(more)) {
          follow(Path.of(entry.toRealPath().toUri().resolve(relative)), found);
        }
      }
    }
  }

  /** Adds a file, or a directory with all below it. */
  private void add(String name, Path source) throws IOException {
    try (Stream<Path> walk = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        zip.putNextEntry(
            new ZipEntry(
                file.equals(source)
                    ? name
                    : name + "/" + Joiner.on('/').join(source.relativize(file))));
        Files.copy(file, zip);
      }
    }
  }

  private static String numbered(String folder, int index) {
    return String.format(Locale.ROOT, "%s/%06d", folder, index);
  }
}
