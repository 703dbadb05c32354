package org.nmtsp.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Holds a command to some of the cores that this process may use, through Linux's taskset. */
final class Cores {
  private static final String FIELD = "Cpus_allowed_list:";

  private Cores() {}

  static int count() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** The command on so many cores, after the first few. A JVM sizes its threads to them. */
  static List<String> pin(int skipped, int cores, List<String> command) throws IOException {
    if (cores == count()) {
      return command;
    }
    String list =
        allowed().skip(skipped).limit(cores).mapToObj(String::valueOf).collect(joining(","));
    return ImmutableList.<String>builder().add("taskset", "-c", list).addAll(command).build();
  }

  private static IntStream allowed() throws IOException {
    Path status = Path.of("/proc/self/status");
    checkArgument(Files.exists(status), "only Linux can run on fewer than all cores");
    return Files.readAllLines(status).stream()
        .filter(line -> line.startsWith(FIELD))
        .flatMap(
            line -> Splitter.on(',').trimResults().splitToStream(line.substring(FIELD.length())))
        .map(Splitter.on('-')::splitToList)
        .flatMapToInt(
            ends ->
                IntStream.rangeClosed(
                    Integer.parseInt(ends.get(0)), Integer.parseInt(Iterables.getLast(ends))));
  }
}
