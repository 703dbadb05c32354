package org.nmtsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.nmtsp.api.spi.Plugin;

/** Builds plugins as a third party would: out of sight of the tests' own class loader. */
final class PluginJars {
  static final String SERVICES = "META-INF/services/" + Plugin.class.getName();

  private PluginJars() {}

  /**
   * Compiles a tree of sources into a new directory of classes, whose service file has these lines.
   */
  static Path compile(Path sources, Path classes, String... providers) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-d",
                classes.toString(),
                "-cp",
                System.getProperty("java.class.path")));
    files(sources).forEach(file -> arguments.add(file.toString()));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int code =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    assertThat(code).as(log.toString(UTF_8)).isZero();
    Files.createDirectories(classes.resolve(SERVICES).getParent());
    Files.write(classes.resolve(SERVICES), List.of(providers));
    return classes;
  }

  static Path pack(Path classes, Path jar) throws IOException {
    return pack(classes, jar, files -> {});
  }

  /** Packs a directory, after a change to its files, which are keyed by their names in the jar. */
  static Path pack(Path classes, Path jar, Consumer<Map<String, byte[]>> change)
      throws IOException {
    Map<String, byte[]> contents = new TreeMap<>();
    for (Path file : files(classes)) {
      contents.put(
          classes.relativize(file).toString().replace(File.separatorChar, '/'),
          Files.readAllBytes(file));
    }
    change.accept(contents);
    Files.createDirectories(jar.getParent());
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> file : contents.entrySet()) {
        out.putNextEntry(new JarEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
    return jar;
  }

  /** The sources of a plugin among the test resources. */
  static Path sources(String name) {
    return Cli.ROOT.resolve("nmtsp-cli/src/test/resources/plugins").resolve(name);
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
