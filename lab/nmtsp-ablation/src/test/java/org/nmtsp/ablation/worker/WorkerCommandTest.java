package org.nmtsp.ablation.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkerCommandTest {
  private static ProcessBuilder under(String variable, String options) {
    return WorkerCommand.of("lib", List.of(), "1g", Map.of(variable, options));
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, false",
    "JDK_JAVA_OPTIONS, -Xss1m -XX:+UseZGC, false",
    "_JAVA_OPTIONS, -XX:+UseParallelGC -Xss1m, false",
    "JDK_JAVA_OPTIONS, @flags, false",
    "JAVA_TOOL_OPTIONS, -XX:VMOptionsFile=flags, false",
    "JAVA_TOOL_OPTIONS, -XX:+UseGCOverheadLimit -Duser=a@b, true",
    "JAVA_OPTS, -XX:+UseG1GC, true"
  })
  void ourCollectorGivesWayToOneThatTheJvmWillSee(String variable, String options, boolean ours) {
    assertThat(under(variable, options).command().contains("-XX:+UseSerialGC")).isEqualTo(ours);
  }

  @Test
  void theSpecsHeapHasTheLastWord() {
    assertThat(under("_JAVA_OPTIONS", "-Xmx64m").environment())
        .containsEntry("_JAVA_OPTIONS", "-Xmx64m -Xmx1g");
  }
}
