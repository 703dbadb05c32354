package org.nmtsp.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Sets;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.nmtsp.api.InputException;

/** Writes a file whole or not at all: an earlier version survives any failure. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Text that can write itself. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** The same for bytes. */
  @FunctionalInterface
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Fails now if {@link #write} plainly would. */
  public static void checkWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new InputException(file + ": is a directory, not a file");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(file + ": its directory does not exist");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new InputException(file + ": cannot be written: permission denied");
    }
  }

  /** Writes UTF-8, gzipped if the name ends in .gz. */
  public static void write(Path file, Content content) {
    writeBytes(
        file,
        bytes -> {
          try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16)) {
            content.writeTo(out);
          }
        });
  }

  /** The same for bytes. */
  public static void writeBytes(Path file, Bytes content) {
    checkWritable(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe must not be replaced.
        fill(file, file, content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, content);
      }
    } catch (IOException e) {
      throw new InputException(file + ": cannot be written: " + e.getMessage(), e);
    }
  }

  private static void replace(Path file, Bytes content) throws IOException {
    Path draft = file.resolveSibling(".nmtsp-" + UUID.randomUUID() + ".tmp");
    try {
      if (Files.exists(file)
          && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        // A private file stays private. Some mounts refuse a later change of mode.
        Set<PosixFilePermission> mode = Files.getPosixFilePermissions(file);
        Files.createFile(
            draft,
            PosixFilePermissions.asFileAttribute(
                Sets.union(mode, Set.of(PosixFilePermission.OWNER_WRITE))));
      }
      fill(draft, file, content);
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path target, Path name, Bytes content) throws IOException {
    try (OutputStream bytes = Files.newOutputStream(target);
        OutputStream out =
            name.toString().endsWith(".gz") ? new GZIPOutputStream(bytes, 1 << 16) : bytes) {
      content.writeTo(out);
    }
  }
}
