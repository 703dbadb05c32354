package org.nmtsp.ablation.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.AdditionalAnswers;

class WholeLinesTest {
  @TempDir Path dir;

  /** The lines, and then the rest. */
  private static List<String> read(SeekableByteChannel channel, long offset) throws IOException {
    List<String> seen = new ArrayList<>();
    byte[] rest = WholeLines.read(channel, offset, line -> seen.add(new String(line, UTF_8)));
    seen.add(new String(rest, UTF_8));
    return seen;
  }

  @Test
  void linesAndTheRestMayBeLongerThanOneRead() throws IOException {
    String line = "l".repeat(40_000);
    String rest = "r".repeat(40_000);
    Path file = Files.writeString(dir.resolve("f"), "known\n" + line + "\n\n" + rest);
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      assertThat(read(channel, 6)).containsExactly(line, "", rest);
    }
  }

  @Test
  void aTornLineIsNeverJoinedToTheOneThatReplacesIt() throws IOException {
    Set<List<String>> outcomes = new HashSet<>();
    for (int step = 0; step < 40; step++) {
      Path file = Files.writeString(dir.resolve("f"), "first\ntorn");
      AtomicInteger untilWrite = new AtomicInteger(step);
      try (SeekableByteChannel real = Files.newByteChannel(file)) {
        SeekableByteChannel interrupted =
            mock(
                SeekableByteChannel.class,
                call -> {
                  if (untilWrite.getAndDecrement() == 0) {
                    Files.writeString(file, "first\nreplacement\n");
                  }
                  Object answer = AdditionalAnswers.delegatesTo(real).answer(call);
                  return answer == real ? call.getMock() : answer;
                });
        outcomes.add(read(interrupted, 0));
      }
    }
    assertThat(outcomes)
        .containsExactlyInAnyOrder(
            List.of("first", "replacement", ""), List.of("first", ""), List.of("first", "torn"));
  }
}
