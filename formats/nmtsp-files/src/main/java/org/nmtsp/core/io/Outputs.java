package org.nmtsp.core.io;

import com.google.common.base.Throwables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multimaps;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.InputException;

/** The files of one command. No output may take the place of an input, or of another output. */
public final class Outputs {
  /** As many links as Linux follows. */
  private static final int MOST_LINKS = 40;

  private final Multimap<String, Path> files = LinkedListMultimap.create();

  /** Adds an output, if there is one, under the name that messages give it. */
  @CanIgnoreReturnValue
  public Outputs add(String name, @Nullable Path file) {
    if (file != null) {
      AtomicFile.checkWritable(file);
      files.forEach(
          (other, taken) -> {
            if (isSame(file, taken)) {
              throw new InputException(file + ": " + name + " and " + other + " need a file each");
            }
          });
      files.put(name, file);
    }
    return this;
  }

  /** Adds the outputs of a flag that may be repeated. */
  @CanIgnoreReturnValue
  public Outputs addAll(String name, List<Path> all) {
    all.forEach(file -> add(name, file));
    return this;
  }

  /**
   * Refuses an output that is one of the inputs, unless it is one of those that may update them.
   */
  @CanIgnoreReturnValue
  public Outputs spare(Supplier<List<Path>> inputs, String... mayUpdate) {
    Multimaps.filterKeys(files, name -> !List.of(mayUpdate).contains(name))
        .forEach((name, file) -> requireApart(name, file, inputs));
    return this;
  }

  /** Refuses an output that is one of the inputs, which are listed only if it exists. */
  public static void requireApart(String name, Path output, Supplier<List<Path>> inputs) {
    for (Path input : Files.exists(output) ? inputs.get() : List.<Path>of()) {
      if (isSame(output, input)) {
        throw new InputException(
            "%s: %s would overwrite the input %s; write to another place"
                .formatted(output, name, input));
      }
    }
  }

  /** Tries every write, and then fails with all that went wrong. */
  public static void writeEach(Runnable... writes) {
    List<String> failures = new ArrayList<>();
    Throwable fault = null;
    for (Runnable write : writes) {
      try {
        write.run();
      } catch (InputException e) {
        failures.add(String.valueOf(e.getMessage()));
      } catch (RuntimeException | OutOfMemoryError e) {
        fault = e;
      }
    }
    if (fault != null) {
      Throwables.throwIfUnchecked(fault);
    }
    if (!failures.isEmpty()) {
      throw new InputException(String.join("; ", failures));
    }
  }

  /** A device or a pipe holds nothing that could be lost. */
  private static boolean isSame(Path output, Path other) {
    try {
      return Files.exists(output)
          ? Files.isRegularFile(output) && Files.isSameFile(output, other)
          : destination(output).equals(destination(other));
    } catch (IOException e) {
      // What cannot be reached is refused with its cause where it is read or written.
      return false;
    }
  }

  /** Where a file that does not exist yet would come to be. */
  private static Path destination(Path file) throws IOException {
    Path at = file.toAbsolutePath();
    for (int i = 0; i < MOST_LINKS && Files.isSymbolicLink(at); i++) {
      at = at.resolveSibling(Files.readSymbolicLink(at));
    }
    return at.getParent() == null ? at : at.getParent().toRealPath().resolve(at.getFileName());
  }
}
