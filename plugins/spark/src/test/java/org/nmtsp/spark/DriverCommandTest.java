package org.nmtsp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Asks Spark's launcher for commands, and starts no Spark. */
class DriverCommandTest {
  private static final String JARS = Cluster.BUILD.resolve("jars") + "/*";
  @TempDir Path dir;

  private List<String> command(Map<String, String> environment, String... properties)
      throws IOException {
    Files.write(dir.resolve(Protocol.PROPERTIES), List.of(properties));
    return DriverCommand.of(JARS, dir, environment);
  }

  @Test
  void theDriversSettingsAreThoseOfSparkSubmit() throws IOException {
    Path conf = Files.createDirectory(dir.resolve("site"));
    List<String> command =
        command(
            Map.of("SPARK_DRIVER_MEMORY", "3g", "SPARK_CONF_DIR", conf.toString()),
            "spark.driver.defaultJavaOptions -Da=default",
            "spark.driver.extraJavaOptions -Da=\"two words\" '-Db=x y'",
            "spark.driver.extraClassPath /opt/first.jar");
    assertThat(command)
        .contains("-Xmx3g")
        .containsSubsequence("-Da=default", "-Da=two words", "-Db=x y")
        .anyMatch(word -> word.startsWith("--add-opens"));
    assertThat(command.get(command.indexOf("-cp") + 1))
        .startsWith("/opt/first.jar")
        .contains(conf.toString(), JARS);
  }

  @Test
  void thePropertyOverridesTheVariable() throws IOException {
    assertThat(command(Map.of("SPARK_DRIVER_MEMORY", "3g"), "spark.driver.memory 2gb"))
        .contains("-Xmx2g")
        .doesNotContain("-Xmx3g");
  }

  @Test
  void sparkConfDirOverridesSparkHome() {
    assertThat(DriverCommand.confDir(Map.of("SPARK_HOME", "a"))).contains(Path.of("a", "conf"));
    assertThat(DriverCommand.confDir(Map.of("SPARK_HOME", "a", "SPARK_CONF_DIR", "b")))
        .contains(Path.of("b"));
  }

  @Test
  void aRefusalNamesItsCause() {
    assertThatThrownBy(() -> command(Map.of(), "spark.driver.extraJavaOptions -Da='open"))
        .hasMessageContainingAll("cannot start its driver", "-Da='open");
    assertThatThrownBy(() -> DriverCommand.of(dir + "/*", dir, Map.of()))
        .hasMessageContaining("there is no Spark in");
  }
}
