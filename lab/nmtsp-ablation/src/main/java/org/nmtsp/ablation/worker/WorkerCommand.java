package org.nmtsp.ablation.worker;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a worker's JVM is started, given the options that every JVM takes from the environment. */
final class WorkerCommand {
  /** Unlike the other two, this variable overrides the command line. */
  private static final String OVERRIDING = "_JAVA_OPTIONS";

  /** A collector, or a file of options that may name one. A JVM refuses two collectors. */
  private static final Pattern COLLECTOR =
      Pattern.compile("-XX:[+-]Use\\w+GC\\b|(^|[\\s\"'])@|-XX:(Flags|VMOptionsFile)=");

  private WorkerCommand() {}

  static ProcessBuilder of(
      String classPath, List<Path> plugins, String memory, Map<String, String> environment) {
    String heap = "-Xmx" + memory;
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", OVERRIDING)
        .noneMatch(name -> COLLECTOR.matcher(environment.getOrDefault(name, "")).find())) {
      command.add("-XX:+UseSerialGC");
    }
    Collections.addAll(
        command,
        heap,
        "-XX:+ExitOnOutOfMemoryError",
        "-XX:-UsePerfData",
        "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
        "-Dguice_bytecode_gen_option=DISABLED",
        "-Dguice_include_stack_traces=OFF",
        "-cp",
        classPath,
        Worker.class.getName());
    plugins.forEach(plugin -> command.add(plugin.toString()));
    ProcessBuilder builder = new ProcessBuilder(command);
    if (environment.containsKey(OVERRIDING)) {
      builder.environment().put(OVERRIDING, environment.get(OVERRIDING) + " " + heap);
    }
    return builder;
  }
}
