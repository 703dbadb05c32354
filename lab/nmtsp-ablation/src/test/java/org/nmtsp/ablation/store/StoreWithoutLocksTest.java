package org.nmtsp.ablation.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.nmtsp.core.concurrent.Parallel;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "its file systems have locks")
class StoreWithoutLocksTest {
  @TempDir Path dir;

  private static String row(int key) {
    return "{\"key\":\"" + key + "\",\"status\":\"error\",\"message\":\"m\"}";
  }

  @Test
  void writersThatShareAFileLoseAndDoubleNothing() throws IOException {
    Path file = Files.writeString(dir.resolve("trials.jsonl"), row(0) + "\n{\"key\":\"torn");
    Parallel.forEach(
        4,
        4,
        (thread, writer) -> {
          Store store =
              new Store(
                  file,
                  channel -> {
                    throw new IOException("Function not implemented");
                  });
          // Each shares half of its keys with the next.
          IntStream.range(10 * writer, 10 * writer + 20)
              .forEach(key -> store.add(String.valueOf(key), row(key)));
        });
    assertThat(Files.readAllLines(file))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, 50).mapToObj(StoreWithoutLocksTest::row).toList());
    assertThat(dir.toFile().list()).containsExactly("trials.jsonl");
  }

  @Test
  void theLockOfAKilledRunIsTakenOver() throws IOException {
    Path file = dir.resolve("trials.jsonl");
    Path lock = Files.createDirectory(dir.resolve("trials.jsonl.lock"));
    Files.createFile(lock.resolve("killed"));
    DirectoryLock next = DirectoryLock.acquire(file, Duration.ofMillis(50));
    assertThat(lock.toFile().list()).hasSize(1).doesNotContain("killed");
    next.close();
    assertThat(dir).isEmptyDirectory();
  }
}
