package org.nmtsp.ablation.store;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.UUID;

/**
 * A lock on a file where the file system has none. It is a directory beside the file, with one
 * entry that names the holder. It is taken by renaming such a directory into place, which fails
 * while another's entry is there. Since no name is used twice, removing the entry of a holder that
 * was killed can never free the lock of the next.
 */
final class DirectoryLock implements Closeable {
  private static final Duration POLL = Duration.ofMillis(10);

  private final Path lock;
  private final String name = UUID.randomUUID().toString();

  private DirectoryLock(Path lock) {
    this.lock = lock;
  }

  /** Waits for the lock. A holder that leaves the file unchanged for this long counts as dead. */
  static DirectoryLock acquire(Path file, Duration patience) throws IOException {
    DirectoryLock own = new DirectoryLock(file.resolveSibling(file.getFileName() + ".lock"));
    Path draft = Files.createDirectory(file.resolveSibling(".nmtsp-" + own.name + ".tmp"));
    try {
      Files.createFile(draft.resolve(own.name));
      own.moveIn(draft, file.toFile(), patience);
    } catch (IOException e) {
      Files.deleteIfExists(draft.resolve(own.name));
      Files.deleteIfExists(draft);
      throw e;
    }
    return own;
  }

  private record State(List<String> holders, long length) {}

  private void moveIn(Path draft, File file, Duration patience) throws IOException {
    State seen = new State(List.of(), -1);
    long since = System.nanoTime();
    while (true) {
      try {
        Files.move(draft, lock, StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (FileSystemException taken) {
        String[] holders = lock.toFile().list();
        State state = new State(holders == null ? List.of() : List.of(holders), file.length());
        if (!state.equals(seen)) {
          seen = state;
          since = System.nanoTime();
        } else if (System.nanoTime() - since > patience.toNanos()) {
          if (state.holders().isEmpty()) {
            throw taken;
          }
          for (String holder : state.holders()) {
            Files.deleteIfExists(lock.resolve(holder));
          }
        }
        Uninterruptibles.sleepUninterruptibly(POLL);
      }
    }
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(lock.resolve(name));
    try {
      Files.deleteIfExists(lock);
    } catch (DirectoryNotEmptyException expected) {
      // The next holder has moved in.
    }
  }
}
