package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.nmtsp.ablation.Study;
import org.nmtsp.ablation.TrialRow;

/** A folder in which a test writes a spec and runs it. */
record Lab(Path dir) {
  static final String QUICK = "warm-up: false\ncolumns: []\n";

  Path write(String name, String text) throws IOException {
    Path file = dir.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  Cli ablate(String spec, Object... flags) throws IOException {
    Object[] command = {"ablate", write("spec.yaml", QUICK + spec), "--out", dir.resolve("out")};
    return Cli.run(ObjectArrays.concat(command, flags, Object.class));
  }

  /** The trials of a spec that a run would do. */
  List<String> toRun(String spec) throws IOException {
    Cli run = ablate(spec, "--dry-run");
    assertThat(run.code()).as(run.err()).isZero();
    return run.out().lines().filter(line -> line.matches(".* seed=\\d+")).toList();
  }

  /** The stored rows of the last spec. */
  List<TrialRow> rows() {
    return Study.open(dir.resolve("spec.yaml"), dir.resolve("out")).trials();
  }

  /** Compiles a class of the default package into a folder of its name, which it returns. */
  Path compile(String name, String source, String library) throws IOException {
    Path file =
        write(name + ".java", "import org.nmtsp.api.*; import org.nmtsp.api.spi.*;" + source);
    String classPath =
        System.getProperty("java.class.path") + File.pathSeparator + dir.resolve(library);
    tool(
        "javac",
        "-proc:none",
        "-cp",
        classPath,
        "-d",
        dir.resolve(name).toString(),
        file.toString());
    return dir.resolve(name);
  }

  /** Compiles a plugin with one algorithm, whose tour is the identity after some statements. */
  Path algorithm(String name, String statements, String library) throws IOException {
    write(name + "/META-INF/services/org.nmtsp.api.spi.Plugin", name);
    return compile(
        name,
        """
        @Id(value = "NAME", description = "")
        public class NAME implements TspAlgorithm, Plugin {
          public java.util.List<Class<? extends Extension>> extensions() { return java.util.List.of(NAME.class); }
          public Construction solve(Graph graph, Context context) {
            BODY
            return Construction.of(Tour.identity(graph.size()), java.util.Optional.empty(), "");
          }
        }
        """
            .replace("NAME", name)
            .replace("BODY", statements),
        library);
  }

  void jar(Path classes, String name) throws IOException {
    Path jar = dir.resolve(name);
    Files.createDirectories(jar.getParent());
    tool("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
